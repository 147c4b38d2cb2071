import { DEFAULT_SITE } from "../core/actor";
import { ROW_COLUMNS } from "../sources/versioned/columns";

/** Leaves room for a number and `_current` within PostgreSQL's 63 bytes, the tightest limit. */
const MAX_BYTES = 50;

/** Ours, the databases' hidden columns, and the one name that a row object cannot hold. */
const RESERVED_COLUMNS = [
  ...Object.keys(ROW_COLUMNS),
  ..."exact_decimals rowid _rowid_ oid tableoid ctid xmin xmax cmin cmax db_row_id db_trx_id db_roll_ptr fts_doc_id __proto__".split(
    " ",
  ),
].map((name) => name.toLowerCase());

const RESERVED_TABLE_PREFIX = /^(sqlite|pg|trexkit)(_|$)/;

/** Lower case, without punctuation, an underscore for each space: `Order Date (Month / Year)` → `order_date_month__year`. */
function slug(name: string, fallback: string): string {
  const characters = name
    .trim()
    .normalize("NFKC")
    .toLowerCase()
    .replace(/\s/g, "_")
    // MySQL refuses characters beyond the basic plane in names.
    .replace(/[^\p{L}\p{M}\p{N}_]|[\u{10000}-\u{10FFFF}]/gu, "");
  let result = "";
  for (const character of characters) {
    if (Buffer.byteLength(result + character) > MAX_BYTES) break;
    result += character;
  }
  return /[\p{L}\p{N}]/u.test(result) ? result : fallback;
}

/** SQL Server takes names as equal that differ only in case or kana, and under some collations in accents. */
const { compare } = new Intl.Collator("en", { sensitivity: "base" });
const isAmong = (names: readonly string[], name: string): boolean =>
  names.some((other) => compare(name, other) === 0);

function firstFree(base: string, isTaken: (name: string) => boolean): string {
  let name = base;
  for (let number = 2; isTaken(name); number++) name = `${base}_${number}`;
  return name;
}

/** Gives a function that names one new column after another. */
export function columnNamer(existing: readonly string[]): (displayName: string) => string {
  const taken = [...RESERVED_COLUMNS, ...existing];
  return (displayName) => {
    const column = firstFree(slug(displayName, "field"), (name) => isAmong(taken, name));
    taken.push(column);
    return column;
  };
}

export function tableName(site: string, displayName: string, existing: readonly string[]): string {
  let base = slug(site === DEFAULT_SITE ? displayName : `${site} ${displayName}`, "dataset");
  if (RESERVED_TABLE_PREFIX.test(base)) base = `t_${base}`;
  return firstFree(base, (name) => isAmong(existing, name) || isAmong(existing, `${name}_current`));
}
