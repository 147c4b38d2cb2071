import {
  activeQuirks,
  CAPTION_LANGUAGES,
  PROFILES,
  type Profile,
  QUIRK_NAMES,
  QUIRKS,
  type Quirk,
  RELEASES,
  readTableauVersion,
} from "@trexkit/host";
import type { ReactElement } from "react";
import { changeEnvironment, useWorkbench } from "./state/store";
import { Popover } from "./widgets/popover";

const PROFILE_LABELS: Record<Profile, string> = { kind: "Kind", harsh: "Harsh" };
const VERSIONS = RELEASES.map(({ tableau }) => readTableauVersion(tableau));
const LANGUAGE_NAMES = new Intl.DisplayNames("en", { type: "language" });

interface SwitchProps {
  label: string;
  hint?: string;
  on: boolean;
  onChange(on: boolean): void;
}

function Switch({ label, hint, on, onChange }: SwitchProps): ReactElement {
  return (
    <label className="check">
      <input type="checkbox" checked={on} onChange={(event) => onChange(event.target.checked)} />
      <span>
        {label}
        {on && hint && <small>{hint}</small>}
      </span>
    </label>
  );
}

/** Chooses which Tableau the extensions meet. */
export function ProfileMenu(): ReactElement {
  const { host, environment } = useWorkbench();
  const { profile = "kind", quirks, language = "", denySummaryData = false, exporting = false } = environment;
  const active = activeQuirks(environment);
  const usual = activeQuirks({ profile });
  const isChanged = QUIRK_NAMES.some((name) => active[name] !== usual[name]);
  const translates = host.captionLanguage !== "en" && CAPTION_LANGUAGES.includes(host.captionLanguage);
  const hints: Partial<Record<Quirk, string>> = {
    translatedCaptions: translates ? undefined : "Choose another language below to see it.",
    blockedStorage: "Only in pages that --root or a test serves.",
  };

  return (
    <Popover
      className="profile-menu"
      label="Profile"
      summary={`${PROFILE_LABELS[profile]}${isChanged ? ", changed" : ""}`}
    >
      {() => (
        <>
          <fieldset className="profiles">
            <legend>Profile</legend>
            {PROFILES.map((each) => (
              <label key={each} className="check">
                <input
                  type="radio"
                  name="profile"
                  checked={each === profile}
                  onChange={() => changeEnvironment({ profile: each, quirks: {} })}
                />
                {PROFILE_LABELS[each]}
              </label>
            ))}
          </fieldset>
          <fieldset>
            <legend>Quirks</legend>
            {QUIRK_NAMES.map((name) => (
              <Switch
                key={name}
                label={QUIRKS[name]}
                hint={hints[name]}
                on={active[name]}
                onChange={(on) =>
                  changeEnvironment({ quirks: { ...quirks, [name]: on === usual[name] ? undefined : on } })
                }
              />
            ))}
          </fieldset>
          <fieldset>
            <legend>Tableau</legend>
            <label className="choice">
              Version
              <select
                value={host.tableauVersion}
                onChange={(event) => changeEnvironment({ tableauVersion: event.target.value })}
              >
                {[...new Set([...VERSIONS, host.tableauVersion])].map((version) => (
                  <option key={version}>{version}</option>
                ))}
              </select>
            </label>
            <label className="choice">
              Language
              <select
                value={language}
                onChange={(event) => changeEnvironment({ language: event.target.value })}
              >
                {[...new Set(["", ...CAPTION_LANGUAGES, language])].map((tag) => (
                  <option key={tag} value={tag}>
                    {tag ? LANGUAGE_NAMES.of(tag) : "As the locale"}
                  </option>
                ))}
              </select>
            </label>
            <Switch
              label="Deny Download Summary Data"
              on={denySummaryData}
              onChange={(on) => changeEnvironment({ denySummaryData: on })}
            />
            <Switch
              label="Run as in an export or a subscription"
              on={exporting}
              onChange={(on) => changeEnvironment({ exporting: on })}
            />
          </fieldset>
        </>
      )}
    </Popover>
  );
}
