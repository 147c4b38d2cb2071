import { type Environment, type Fault, readEnvironment } from "@trexkit/host";

export type Panel = "sheets" | "calls";

export interface Address {
  environment: Environment;
  dashboard: string | null;
  panels: Panel[];
  /** In force before any extension starts. */
  faults: Fault[];
}

export function readAddress(): Address {
  const query = new URLSearchParams(location.search);
  return {
    environment: readEnvironment(query),
    dashboard: query.get("dashboard"),
    panels: (["sheets", "calls"] as const).filter((panel) => query.get("panels")?.split(",").includes(panel)),
    faults: JSON.parse(query.get("faults") ?? "[]"),
  };
}

/** Keeps a choice across a reload, and in a copied link. */
export function writeAddress(choices: Record<string, string>): void {
  const url = new URL(location.href);
  for (const [name, value] of Object.entries(choices)) url.searchParams.set(name, value);
  history.replaceState(null, "", url);
}
