import { type ReactElement, useState } from "react";
import { ProfileMenu } from "./profile-menu";
import { changeEnvironment, showDashboard, togglePanel, useWorkbench } from "./state/store";
import { Icon, Logo } from "./widgets/icons";

const MODES = [
  ["authoring", "Authoring"],
  ["viewing", "Viewing"],
] as const;

const LOCALES: Record<string, string> = {
  "en-US": "English (US)",
  "en-GB": "English (UK)",
  "de-DE": "Deutsch",
  "es-ES": "Español",
  "fr-FR": "Français",
  "ja-JP": "日本語",
};

export function Toolbar(): ReactElement {
  const { host, environment, panels } = useWorkbench();
  const { session } = host;
  const [refreshing, setRefreshing] = useState(false);

  async function refresh(): Promise<void> {
    setRefreshing(true);
    // A source that fails reports it through `sourceErrors`.
    await Promise.allSettled(session.workbook.dataSources.map((source) => session.refresh(source)));
    setRefreshing(false);
  }

  return (
    <div className="toolbar">
      <Logo />
      <span className="product">Trexkit workbench</span>
      <h1>{session.workbook.name}</h1>
      {environment.mode === "authoring" && (
        <button
          type="button"
          className="tool"
          aria-pressed={panels.includes("sheets")}
          onClick={() => togglePanel("sheets")}
        >
          <Icon name="sheet" />
          Edit sheets
        </button>
      )}
      <button
        type="button"
        className="tool"
        aria-pressed={panels.includes("calls")}
        onClick={() => togglePanel("calls")}
      >
        <Icon name="list" />
        API calls
      </button>
      <button type="button" className="tool" aria-busy={refreshing} onClick={refresh}>
        <Icon name="refresh" />
        Refresh data
      </button>
      <ProfileMenu />
      <fieldset className="modes" aria-label="Mode">
        {MODES.map(([mode, label]) => (
          <button
            key={mode}
            type="button"
            aria-pressed={environment.mode === mode}
            onClick={() => changeEnvironment({ mode })}
          >
            {label}
          </button>
        ))}
      </fieldset>
      <select
        className="tool"
        aria-label="Locale"
        value={environment.locale}
        onChange={(event) => changeEnvironment({ locale: event.target.value })}
      >
        {[...new Set([...Object.keys(LOCALES), environment.locale])].map((tag) => (
          <option key={tag} value={tag}>
            {LOCALES[tag] ?? tag}
          </option>
        ))}
      </select>
    </div>
  );
}

export function DashboardTabs(): ReactElement {
  const { host, dashboard } = useWorkbench();
  return (
    <nav className="tabs" aria-label="Dashboards">
      {host.session.workbook.dashboards.map((each) => (
        <button
          key={each.name}
          type="button"
          aria-current={each === dashboard ? "page" : undefined}
          onClick={() => showDashboard(each)}
        >
          <Icon name="dashboard" />
          {each.name}
        </button>
      ))}
      {host.session.workbook.links?.map(({ name, url }) => (
        <a key={name} href={url} target="_blank" rel="noreferrer">
          {name}
        </a>
      ))}
    </nav>
  );
}
