import {
  applyDateFilter,
  type DateFilter,
  type FieldReference,
  findField,
  findSharedField,
  fromTableauDate,
  isDateType,
  readDateFilters,
  readSummary,
  spanOf,
} from "@trexkit/api-client/tableau";
import { type Day, today } from "../range/days";
import { type DataAnchor, type MovingEnd, type Range, type Rule, resolve } from "../range/rule";
import type { Settings } from "../settings";
import { t } from "../texts";
import { BOUND, dayOf, reaches, type Side } from "./bounds";
import { misconfigured, NoDates } from "./problem";
import { type FilterState, findParameter, type Snapshot } from "./targets";

const SIDE: Record<DataAnchor, Side> = { earliest: "start", latest: "end" };
const UNFILTERED = { min: null, max: null, includeNulls: true };

/** Thrown, where filters may not be touched, when a date cannot be learnt without touching one. */
export class NeedsFilterChange extends Error {}

function extreme(days: (Day | null)[], side: Side): Day | null {
  return spanOf(days)[BOUND[side]];
}

async function readColumn(sheet: string, field: FieldReference, side: Side): Promise<Day | null> {
  const { columns, rows } = await readSummary(sheet);
  if (rows.length === 0) return null;
  const column = findField(
    columns.filter(({ type }) => isDateType(type)),
    field,
  );
  if (!column) throw misconfigured(t("missingField", { sheet, name: field.name }));
  const index = columns.indexOf(column);
  return extreme(
    rows.map((row) => fromTableauDate(row[index]?.value, "date")),
    side,
  );
}

/** Our filter on the sheet: a target's own, or one that it shares with a target. */
async function ourFilterOn(sheet: string, targets: FilterState[]): Promise<DateFilter | undefined> {
  const own = targets.find((state) => state.sheet === sheet);
  if (own || targets.length === 0) return own?.filter;
  return (await readDateFilters(sheet)).find((other) =>
    targets.some(
      ({ filter }) =>
        filter && findSharedField([other], filter) && filter.min === other.min && filter.max === other.max,
    ),
  );
}

/** Whether the filter may be hiding a date further out than the one that was read. */
async function mayHide(filter: DateFilter, day: Day | null, side: Side): Promise<boolean> {
  if (filter.kind !== "range") return false;
  const domain = await filter.readDomain?.();
  if (!domain) return false;
  if (day === null) return !reaches(filter.min, "start", domain) || !reaches(filter.max, "end", domain);
  const bound = filter[BOUND[side]];
  if (reaches(bound, side, domain)) return false;
  // A date beyond the bound comes from a calculation that ignores the filter.
  return extreme([day, dayOf(bound)], side) === dayOf(bound);
}

/** Finds the days that rules count from: today, a parameter, and the data's first and last date. */
export class Anchors {
  /** A column's dates so far. They only ever widen, since parameters that we set may narrow its sheet too. */
  private readonly known: Range = { start: null, end: null };

  /** With `readOnly`, it throws NeedsFilterChange rather than add or lift a filter. */
  constructor(
    private readonly settings: Settings,
    private readonly readOnly = false,
  ) {}

  resolve(rule: Rule, snapshot: Snapshot): Promise<Range> {
    const now = today();
    const read: Partial<Record<DataAnchor, Day>> = {};
    return resolve(rule, this.settings, async (end: MovingEnd) => {
      if (end.anchor === "today") return now;
      if (end.anchor === "parameter") {
        const day = dayOf(findParameter(snapshot.parameters, end.parameter).value);
        if (day === null) throw misconfigured(t("missingParameter", { name: end.parameter }));
        return day;
      }
      const day = read[end.anchor] ?? (await this.fromData(end.anchor, snapshot.filters));
      read[end.anchor] = day;
      return day;
    });
  }

  /** Whether the data shows a date now. It changes nothing, so it is safe to ask on each of Tableau's events. */
  async hasDates({ start, end }: Rule, { filters }: Snapshot): Promise<boolean> {
    const columns = this.settings.dataColumns;
    if (!columns) {
      const domains = await Promise.all(filters.map(({ filter }) => filter?.readDomain?.()));
      return domains.some((domain) => domain?.max);
    }
    for (const { anchor } of [start, end]) {
      if (anchor !== "earliest" && anchor !== "latest") continue;
      const column = columns[anchor];
      if (!column || !(await readColumn(columns.sheet, column, SIDE[anchor]))) return false;
    }
    return true;
  }

  private async fromData(anchor: DataAnchor, filters: FilterState[]): Promise<Day> {
    const columns = this.settings.dataColumns;
    const column = columns?.[anchor];
    const sheet = columns ? column && columns.sheet : filters[0]?.sheet;
    if (!sheet) throw misconfigured(t("noDataSource"));
    const day = await (column
      ? this.fromColumn(sheet, column, anchor, filters)
      : this.fromDomains(anchor, filters));
    if (day === null) throw new NoDates(sheet);
    return day;
  }

  private async fromDomains(anchor: DataAnchor, filters: FilterState[]): Promise<Day | null> {
    const days = await Promise.all(
      filters.map(async (state) => {
        const filter = state.filter?.readDomain ? state.filter : await this.addFilter(state);
        const domain = await filter?.readDomain?.();
        return dayOf(domain?.[BOUND[SIDE[anchor]]] ?? null);
      }),
    );
    return extreme(days, SIDE[anchor]);
  }

  /** Only a filter has a domain, so a sheet without one gets one that keeps every row. */
  private async addFilter(state: FilterState): Promise<DateFilter | undefined> {
    if (this.readOnly) throw new NeedsFilterChange();
    await applyDateFilter(state.sheet, state.field.name, UNFILTERED);
    state.filter = findField(await readDateFilters(state.sheet), state.field);
    return state.filter;
  }

  private async fromColumn(
    sheet: string,
    column: FieldReference,
    anchor: DataAnchor,
    filters: FilterState[],
  ): Promise<Day | null> {
    const side = SIDE[anchor];
    let day = await readColumn(sheet, column, side);
    const filter = this.known[side] === null ? await ourFilterOn(sheet, filters) : undefined;
    if (filter && (await mayHide(filter, day, side))) {
      if (this.readOnly) throw new NeedsFilterChange();
      await applyDateFilter(sheet, filter.name, UNFILTERED);
      try {
        day = await readColumn(sheet, column, side);
      } finally {
        await applyDateFilter(sheet, filter.name, filter);
      }
    }
    this.known[side] = extreme([day, this.known[side]], side);
    return this.known[side];
  }
}
