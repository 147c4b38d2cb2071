import type { Grant, Lock } from "@trexkit/contract";
import { StoreError } from "../core/errors";

/** A dataset's grants and locks. They stand in its own row, so they are read and cached with its definition. */
export interface Rules {
  grants: Grant[];
  /** Counts the changes of grants and owner. */
  changes: number;
  locks: Lock[];
}

const FORMAT = 1;

export const NO_RULES: Rules = { grants: [], changes: 0, locks: [] };

export const writeRules = (rules: Rules): string => JSON.stringify({ version: FORMAT, ...rules });

export function readRules(json: string | null): Rules {
  if (json === null) return NO_RULES;
  const { version, ...rules } = JSON.parse(json) as Rules & { version: number };
  if (version === FORMAT) return rules;
  throw new StoreError(
    "unavailable",
    "ERR_CONNECT_OUT",
    "A newer Trexkit has set this dataset's rights. Upgrade Trexkit.",
  );
}
