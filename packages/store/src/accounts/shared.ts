import { LIMITS } from "@trexkit/contract";
import { isStorableText } from "@trexkit/dataset";
import { type AccountAction, auditRow, writeAudit } from "../audit/write";
import type { Actor } from "../core/actor";
import { invalidInput } from "../core/errors";
import { newId } from "../core/ids";
import { databaseTime } from "../database/clock";
import type { Transaction } from "../database/database";

export function isName(name: string): boolean {
  const fits = name !== "" && name === name.trim() && name.length <= LIMITS.nameLength;
  return fits && !/\p{Cc}/u.test(name) && isStorableText(name);
}

export function checkName(what: string, name: string): void {
  if (isName(name)) return;
  const rule = `1 to ${LIMITS.nameLength} characters, with no control characters and no space at either end`;
  throw invalidInput([{ message: `A ${what} name takes ${rule}.` }]);
}

export async function auditAccount(
  tx: Transaction,
  by: Actor,
  action: AccountAction,
  what: object,
): Promise<void> {
  const entry = { id: newId(), action, params: JSON.stringify(what), by };
  await writeAudit(tx, [auditRow({ id: null, table: null }, await databaseTime(tx), entry)]);
}

/** The `value` of each row, listed under its `key`. A NULL, as from an outer join, is left out. */
export function listsBy<Row>(
  rows: readonly Row[],
  key: (row: Row) => string,
  value: (row: Row) => string | null,
): Map<string, string[]> {
  const lists = new Map<string, string[]>();
  for (const row of rows) {
    const list = lists.get(key(row)) ?? [];
    const item = value(row);
    if (item !== null) list.push(item);
    lists.set(key(row), list);
  }
  return lists;
}
