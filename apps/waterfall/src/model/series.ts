import {
  type Encodings,
  type FieldReference,
  isMeasureNames,
  type MarkValue,
  type Table,
} from "@trexkit/api-client/tableau";
import { type Binding, bind, type Measure } from "./binding";
import { measureKey } from "./measure-keys";
import { difference, Sums } from "./sums";

/** A member of a dimension, or a measure that is a step. */
export type Member = Pick<MarkValue, "value" | "label">;

export interface Step {
  group: Member | undefined;
  member: Member;
  value: number | null;
  baseline: number | null;
  /** What the step's bar shows: its value or, in a bridge, its variance. */
  change: number | null;
  /** The Total field over this step's rows. */
  weight: number | null;
  /** The same, but null where another measure's step counts these rows already. */
  field: number | null;
  /** The least number or date on Detail, for ordering. */
  rank?: number;
  /** Positions in the summary data. */
  rows: number[];
}

export interface Sample {
  value: number;
  /** What the sheet shows for it. */
  text: string;
}

/** The sheet's rows, summed into steps. It does not depend on the settings, and is plain JSON. */
export interface Series {
  steps: Step[];
  /** Which level, if any, is made of measures. Those come in the author's order. */
  measuresAre?: "steps" | "groups";
  /** With several measures on Value each is a variance already, and Baseline only says where they start. */
  severalMeasures: boolean;
  /** The fields on Value. */
  measures: FieldReference[];
  names: { value: string; baseline?: string; total?: string };
  /** Numbers beside the text that the sheet shows for them. */
  samples: { value: Sample[]; total: Sample[] };
}

const NO_MEMBER: Member = { value: null, label: "" };
const SAMPLE_ROWS = 200;
export const ISO_DATE = /^\d{4}-\d\d-\d\d(T|$)/;

/** Identifies a member whatever its alias or the viewer's locale. Stored settings hold these keys. */
export function keyOf({ value }: Member): string {
  return value === null ? "%null%" : String(value);
}

function numberIn(cell: MarkValue | undefined): number | null {
  const value = cell?.value;
  if (typeof value === "number") return value;
  return typeof value === "string" && value.trim() !== "" && Number.isFinite(Number(value))
    ? Number(value)
    : null;
}

/** The distinct pairs of Step members, in the order of their first rows. */
interface Places {
  outer: Member[];
  inner: Member[];
  ofRow: Int32Array;
}

function findPlaces(rows: MarkValue[][], [first = -1, second = -1]: number[]): Places {
  const places: Places = { outer: [], inner: [], ofRow: new Int32Array(rows.length) };
  const [outerColumn, innerColumn] = second < 0 ? [-1, first] : [first, second];
  const groups = new Map<Member["value"], Map<Member["value"], number>>();
  rows.forEach((row, index) => {
    const outer = (outerColumn >= 0 && row[outerColumn]) || NO_MEMBER;
    const inner = (innerColumn >= 0 && row[innerColumn]) || NO_MEMBER;
    let known = groups.get(outer.value);
    if (!known) {
      known = new Map();
      groups.set(outer.value, known);
    }
    let place = known.get(inner.value);
    if (place === undefined) {
      place = places.inner.push(inner) - 1;
      places.outer.push(outer);
      known.set(inner.value, place);
    }
    places.ofRow[index] = place;
  });
  return places;
}

interface Tally {
  sums: Sums;
  rows: (number[] | undefined)[];
  samples: Sample[];
}

function tally(table: Table, { measureNames }: Binding, places: Places, measure: Measure): Tally {
  const count = places.inner.length;
  const result: Tally = { sums: new Sums(count), rows: new Array(count), samples: [] };
  // Beside Measure Names, a measure with a column of its own repeats on the rows of every name.
  const only = measureNames < 0 ? undefined : (measure.only ?? table.rows[0]?.[measureNames]?.label);
  table.rows.forEach((row, index) => {
    if (only !== undefined && row[measureNames]?.label !== only) return;
    const place = places.ofRow[index] as number;
    const cell = row[measure.column];
    const value = numberIn(cell);
    result.sums.add(value, place);
    const rows = result.rows[place];
    if (rows) rows.push(index);
    else result.rows[place] = [index];
    if (cell && value && result.samples.length < SAMPLE_ROWS)
      result.samples.push({ value, text: cell.label });
  });
  return result;
}

function rankIn(cell: MarkValue | undefined): number | undefined {
  const value = cell?.value;
  if (typeof value === "number") return value;
  return typeof value === "string" && ISO_DATE.test(value) ? Date.parse(value) : undefined;
}

/** Each place's least value of the first field on Detail that holds numbers or dates. */
function findRanks({ rows }: Table, { details }: Binding, places: Places): (number | undefined)[] {
  const column = details.find((each) => rows.some((row) => rankIn(row[each]) !== undefined));
  const ranks: number[] = [];
  if (column === undefined) return ranks;
  rows.forEach((row, index) => {
    const [place, rank] = [places.ofRow[index] as number, rankIn(row[column])];
    if (rank !== undefined) ranks[place] = Math.min(rank, ranks[place] ?? rank);
  });
  return ranks;
}

function joined(first: Member, second: Member): Member {
  return { value: `${keyOf(first)}/${keyOf(second)}`, label: `${first.label}, ${second.label}` };
}

export function toSeries(table: Table, encodings: Encodings): Series {
  const binding = bind(table, encodings);
  const { dimensions, values } = binding;
  const places = findPlaces(table.rows, dimensions);
  const ranks = findRanks(table, binding, places);
  const tallyOf = (measure?: Measure): Tally | undefined => measure && tally(table, binding, places, measure);
  const [baseline, total] = [tallyOf(binding.baseline), tallyOf(binding.total)];
  const measures = values.map((measure) => ({
    member: { value: measureKey(measure.field), label: measure.name },
    ...tally(table, binding, places, measure),
  }));
  const severalMeasures = measures.length > 1;
  const [outermost] = encodings.step ?? [];
  const measuresLead = severalMeasures && dimensions.length > 0 && !!outermost && isMeasureNames(outermost);

  const steps: Step[] = [];
  places.inner.forEach((inner, place) => {
    const outer = dimensions.length > 1 ? places.outer[place] : undefined;
    const weight = total ? total.sums.get(place) : null;
    let counted = false;
    for (const { member: measure, sums, rows } of measures) {
      const own = rows[place] ?? (severalMeasures ? undefined : baseline?.rows[place]);
      if (!own) continue;
      let group = outer;
      let member = dimensions.length > 0 ? inner : measure;
      if (measuresLead) group = measure;
      else if (severalMeasures && dimensions.length > 0) {
        group = outer ?? inner;
        member = outer ? joined(inner, measure) : measure;
      }
      const value = sums.get(place);
      const base = baseline && !counted ? baseline.sums.get(place) : null;
      const change = severalMeasures ? value : difference(value, base);
      steps.push({
        group,
        member,
        value,
        baseline: base,
        change,
        weight,
        field: counted ? null : weight,
        rank: ranks[place],
        rows: own,
      });
      counted = true;
    }
  });

  const measureLevel = measuresLead ? "groups" : "steps";
  return {
    steps,
    measuresAre: severalMeasures ? measureLevel : undefined,
    severalMeasures,
    measures: values.map(({ field }) => field),
    names: {
      value: values.map(({ name }) => name).join(", "),
      baseline: binding.baseline?.name,
      total: binding.total?.name,
    },
    samples: {
      value: [...measures, baseline].find((each) => each?.samples.length)?.samples ?? [],
      total: total?.samples ?? [],
    },
  };
}
