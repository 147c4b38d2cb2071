import type { ReactElement } from "react";

const PATHS = {
  caret: "M4.5 6.5 8 10l3.5-3.5",
  close: "m4 4 8 8m0-8-8 8",
  refresh: "M13 8a5 5 0 1 1-1.6-3.7M12 1.8v3H9",
  sheet: "M3.5 13.5v-5M8 13.5v-11M12.5 13.5v-8",
  list: "M2.5 4h11M2.5 8h11M2.5 12h7",
  dashboard: "M2.5 2.5h11v11h-11zM2.5 7.5h11M7.5 2.5v11",
};

export function Icon({ name }: { name: keyof typeof PATHS }): ReactElement {
  return (
    <svg className="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}

export function Logo(): ReactElement {
  return (
    <svg width="18" height="18" viewBox="0 0 16 16" aria-hidden="true">
      <path fill="#8fb8e0" d="M1 9h4v6H1zM6 5h4v10H6z" />
      <path fill="#f28e2b" d="M11 1h4v14h-4z" />
    </svg>
  );
}
