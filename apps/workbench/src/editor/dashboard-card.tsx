import { type Formatting, resolveFormatting, type Zone, zoneName } from "@trexkit/host";
import type { ReactElement } from "react";
import { useWorkbench } from "../state/store";

const CHOICES: [key: keyof Formatting, label: string, values: string[]][] = [
  ["theme", "Theme", ["light", "dark"]],
  ["fontFamily", "Font", [resolveFormatting().fontFamily, "Arial", "Georgia", "Courier New"]],
  ["fontSize", "Font size", ["8pt", "9pt", "10pt", "12pt", "14pt"]],
];

const firstFont = (value: string): string => value.replace(/"|,.*/g, "");

/** The workbook's formatting and the dashboard's zones, whose changes extensions hear of. */
export function DashboardCard(): ReactElement {
  const { host, dashboard } = useWorkbench();
  const { session } = host;
  const formatting = resolveFormatting(session.formatting);

  function flag(zone: Zone, key: "floating" | "hidden"): ReactElement {
    function toggle(): void {
      zone[key] = !zone[key];
      session.emit({ type: "layout", dashboard });
    }
    return (
      <label className="check">
        <input
          type="checkbox"
          aria-label={`${zoneName(zone)} ${key}`}
          checked={Boolean(zone[key])}
          onChange={toggle}
        />
        {key}
      </label>
    );
  }

  return (
    <section aria-label="Formatting and layout">
      <details>
        <summary>Formatting</summary>
        {CHOICES.map(([key, label, values]) => (
          <label key={key}>
            {label}
            <select
              value={formatting[key]}
              onChange={(event) =>
                session.setFormatting({ ...session.formatting, [key]: event.target.value })
              }
            >
              {[...new Set([...values, formatting[key]])].map((value) => (
                <option key={value} value={value}>
                  {firstFont(value)}
                </option>
              ))}
            </select>
          </label>
        ))}
      </details>
      <details>
        <summary>Layout</summary>
        {dashboard.zones.map((zone, position) => (
          <div key={position} className="zone-flags">
            <span>{zoneName(zone)}</span>
            {flag(zone, "floating")}
            {flag(zone, "hidden")}
          </div>
        ))}
      </details>
    </section>
  );
}
