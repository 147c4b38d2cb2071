import type {
  Condition,
  DatasetAccess,
  KeyDefinition,
  Lock,
  Permit,
  ReadOnlyReason,
  Values,
} from "@trexkit/contract";
import { compareValues } from "./check-value";
import { ownValue } from "./own-value";

type Keys = readonly KeyDefinition[];

function meets(keys: Keys, values: Values, { key: name, in: listed, from, to }: Condition): boolean {
  const value = ownValue(values, name) ?? null;
  if (listed) return listed.includes(value);
  const key = keys.find((candidate) => candidate.name === name);
  if (!key || value === null || typeof value === "boolean") return false;
  if (from !== undefined && compareValues(key, value, from) < 0) return false;
  return to === undefined || compareValues(key, value, to) <= 0;
}

/** Whether a permit or lock bears on the record with these canonical key values. */
export function covers({ where = [] }: Pick<Permit, "where">, keys: Keys, values: Values): boolean {
  return where.every((condition) => meets(keys, values, condition));
}

const lockedBy = ({ reason, by }: Lock): ReadOnlyReason => ({ code: "locked", reason, by });

/** Why the user can change no record at all, if that is so. */
export function whyAllReadOnly({ permits, locks }: DatasetAccess): ReadOnlyReason | undefined {
  if (permits.every(({ access }) => access === "read")) return { code: "no-write" };
  const lock = locks.find(({ where }) => !where);
  return lock && lockedBy(lock);
}

/**
 * Why the user can't write the record with these key values, if that is so. `writer` wrote its current version; leave
 * it out for a new record. The server decides with this function, and extensions explain with it.
 */
export function whyReadOnly(
  access: DatasetAccess,
  keys: Keys,
  values: Values,
  writer: string | null = access.username,
): ReadOnlyReason | undefined {
  const general = whyAllReadOnly(access);
  if (general) return general;
  const permits = access.permits.filter((permit) => permit.access !== "read" && covers(permit, keys, values));
  if (permits.length === 0) return { code: "outside-rule" };
  const lock = access.locks.find((candidate) => covers(candidate, keys, values));
  if (lock) return lockedBy(lock);
  if (writer === access.username || permits.some((permit) => permit.access === "write")) return undefined;
  return { code: "not-own" };
}

/** In English, for the API's messages and the command line. */
export function describeReadOnly(why: ReadOnlyReason): string {
  switch (why.code) {
    case "no-write":
      return "You may only read this dataset. Ask its owner for the right to write.";
    case "outside-rule":
      return "You may not write records with these keys. Ask the dataset's owner.";
    case "not-own":
      return "The record is someone else's, and you may change only your own.";
    case "locked":
      return `${why.by} has locked these records (${why.reason}). The dataset's owner can lift the lock.`;
  }
}
