import {
  type DateField,
  type DateFilter,
  type DateParameter,
  type DateSpan,
  findField,
  findSharedField,
  readDateFields,
  readDateFilters,
  readDateParameters,
  sheetNames,
  toReference,
  unlistedSheets,
} from "@trexkit/api-client/tableau";
import { parametersIn } from "../range/rule";
import type { FilterTarget, Settings } from "../settings";
import { t } from "../texts";
import { hasTime, type Side } from "./bounds";
import { misconfigured } from "./problem";

/** Its `field` is the sheet's own, with the caption that Tableau gives it now. */
export interface FilterState extends FilterTarget {
  /** Absent while the sheet has no filter on the field. */
  filter?: DateFilter;
}

/** What Tableau holds at one moment. */
export interface Snapshot {
  filters: FilterState[];
  /** The parameters that take the range. */
  ends: { side: Side; parameter: DateParameter }[];
  /** All date parameters, if the settings name any. */
  parameters: DateParameter[];
  /** Sheets that "all sheets" had to leave out because they cannot be read. */
  unreadable: { sheet: string; error: unknown }[];
}

export function findParameter(parameters: DateParameter[], name: string): DateParameter {
  const parameter = parameters.find((each) => each.name === name);
  if (!parameter) throw misconfigured(t("missingParameter", { name }));
  return parameter;
}

type Find = typeof findField;

/** One snapshot's filter is compared several times, and its domain is a query. */
function withOneDomain(filter: DateFilter): DateFilter {
  const { readDomain } = filter;
  let domain: Promise<DateSpan> | undefined;
  return { ...filter, readDomain: readDomain && (() => (domain ??= readDomain())) };
}

/** Reads the filters and parameters that the settings name, and throws if one has gone. */
export class Targets {
  private readonly fields = new Map<string, DateField[]>();

  constructor(private readonly settings: Settings) {}

  async read(): Promise<Snapshot> {
    const { filters, startParameter, endParameter, range, customPresets } = this.settings;
    const anchors = [range, ...customPresets].flatMap(parametersIn);
    const [named, { found, unreadable }, parameters] = await Promise.all([
      Promise.all(filters.map((target) => this.readNamed(target))),
      this.readOtherSheets(),
      startParameter || endParameter || anchors.length > 0 ? readDateParameters() : [],
    ]);
    const { allSheets } = this.settings;
    if (allSheets && named.length + found.length === 0) {
      throw unreadable[0]?.error ?? misconfigured(t("missingEverywhere", { name: allSheets.field.name }));
    }
    const ends: Snapshot["ends"] = [];
    if (startParameter) ends.push({ side: "start", parameter: findParameter(parameters, startParameter) });
    if (endParameter) ends.push({ side: "end", parameter: findParameter(parameters, endParameter) });
    return { filters: [...named, ...found], ends, parameters, unreadable };
  }

  private async readFilter(target: FilterTarget, find: Find): Promise<FilterState> {
    const filter = find(await readDateFilters(target.sheet), target.field);
    // The field may have gained times since it was chosen.
    const timed = filter && (hasTime(filter.min) || hasTime(filter.max));
    const known = find(this.fields.get(target.sheet) ?? [], target.field);
    return {
      sheet: target.sheet,
      field: toReference(filter ?? target.field),
      type: timed ? "date-time" : (known?.type ?? target.type),
      filter: filter && withOneDomain(filter),
    };
  }

  /** The target with its field's present type, or undefined if the sheet's data lacks the field. */
  private async confirm(state: FilterState, find: Find): Promise<FilterState | undefined> {
    if (state.filter) return state;
    const fields = this.fields.get(state.sheet) ?? (await readDateFields(state.sheet));
    this.fields.set(state.sheet, fields);
    const field = find(fields, state.field);
    return field && { ...state, field: toReference(field), type: field.type ?? state.type };
  }

  private async readNamed(target: FilterTarget): Promise<FilterState> {
    const state = await this.readFilter(target, findField);
    // Where data sources cannot be listed, applying the filter will tell.
    const confirmed = await this.confirm(state, findField).catch(() => state);
    if (!confirmed) throw misconfigured(t("missingField", { sheet: target.sheet, name: target.field.name }));
    return confirmed;
  }

  private async readOtherSheets(): Promise<{ found: FilterState[] } & Pick<Snapshot, "unreadable">> {
    const { allSheets, filters } = this.settings;
    const unreadable: Snapshot["unreadable"] = [];
    if (!allSheets) return { found: [], unreadable };
    // Unlisted sheets fail first, so that the way to reach them is what gets shown.
    const others = [...unlistedSheets(), ...sheetNames()].filter(
      (sheet) => !filters.some((target) => target.sheet === sheet),
    );
    const states = await Promise.all(
      others.map(async (sheet) => {
        try {
          const state = await this.readFilter({ ...allSheets, sheet }, findSharedField);
          return (await this.confirm(state, findSharedField)) ?? [];
        } catch (error) {
          unreadable.push({ sheet, error });
          return [];
        }
      }),
    );
    return { found: states.flat(), unreadable };
  }
}
