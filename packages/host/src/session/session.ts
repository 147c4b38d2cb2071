import { findField, isAggregate, requireField, type ShelfField } from "../query/fields";
import { distinct, domainOf, filterTest } from "../query/filter";
import { Table } from "../query/table";
import { requireValue } from "../query/values";
import { type Mark, runQuery, type View } from "../query/view";
import type {
  Dashboard,
  DataSource,
  Filter,
  Formatting,
  Parameter,
  Sheet,
  Value,
  Workbook,
} from "../workbook/format";
import { renameSheet } from "../workbook/rename-sheet";
import { checkTiles } from "../workbook/tiles";
import { readWriteBack } from "../workbook/write-back";

export type SessionEvent =
  | { type: "selection" | "data" | "sheet-formatting"; sheet: string }
  | { type: "filter"; sheet: string; field: ShelfField }
  | { type: "parameter"; parameter: Parameter }
  | { type: "layout"; dashboard: Dashboard }
  /** Comes just before a filter or a parameter changes. */
  | { type: "changing" }
  | { type: "formatting" | "source" | "annotation" | "new-parameter" };

export type SelectionUpdate = "replace" | "add" | "remove";

export interface Annotation {
  id: number;
  sheet: string;
  /** The key of its mark. */
  mark: string;
  text: string;
}

const NOTHING: ReadonlySet<string> = new Set();

export function named<Item extends { name: string }>(items: Item[], name: string, kind: string): Item {
  const item = items.find((each) => each.name === name);
  if (item) return item;
  throw new Error(
    `There is no ${kind} "${name}". There are: ${items.map((each) => each.name).join(", ") || "none"}.`,
  );
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** An open workbook: its data, and the filters, parameters and selections as they stand now. */
export class Session {
  filters: Filter[];
  readonly parameters: Parameter[];
  formatting: Formatting;
  /** Why a source's last read failed, by its name. */
  readonly sourceErrors = new Map<string, string>();
  annotations: Annotation[] = [];
  private readonly tables = new Map<string, Table>();
  private readonly newestRead = new Map<string, Promise<void>>();
  private readonly views = new Map<string, View>();
  private readonly selections = new Map<string, ReadonlySet<string>>();
  private readonly tiles = new Map<string, string[]>();
  private readonly listeners = new Set<(event: SessionEvent) => void>();

  private constructor(readonly workbook: Workbook) {
    this.filters = workbook.filters ?? [];
    this.parameters = (workbook.parameters ?? []).map((each) => ({
      ...each,
      value: requireValue(each.value, each),
    }));
    this.formatting = workbook.formatting ?? {};
    for (const source of workbook.dataSources)
      this.tables.set(source.name, new Table(source, source.rows ?? []));
  }

  /** A write-back server that cannot be read does not stop the workbook from opening; see `sourceErrors`. */
  static async open(workbook: Workbook): Promise<Session> {
    const session = new Session(workbook);
    await Promise.allSettled(workbook.dataSources.map((source) => session.read(source)));
    return session;
  }

  subscribe(listener: (event: SessionEvent) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  sheet(name: string): Sheet {
    return named(this.workbook.sheets, name, "sheet");
  }

  table(sheet: string): Table {
    return this.sourceTable(this.sheet(sheet).dataSource);
  }

  sourceTable(source: string): Table {
    return this.tables.get(source) as Table;
  }

  view(sheet: string): View {
    const view = this.views.get(sheet) ?? this.query(this.sheet(sheet), this.filtersOf(sheet));
    this.views.set(sheet, view);
    return view;
  }

  /** The field's values, ascending. The `relevant` ones are those that the sheet's other filters leave. */
  domain(sheet: string, field: ShelfField, relevant = false): Value[] {
    const others = this.filtersOf(sheet).filter((filter) => filter.field !== field.ref);
    if (!isAggregate(field)) return domainOf(this.table(sheet), field, relevant ? others : []);
    const { aggregates, marks } = this.query({ ...this.sheet(sheet), tooltip: [field.ref] }, others);
    const at = aggregates.findIndex(({ ref }) => ref === field.ref);
    return distinct(marks.map((mark) => mark.aggregates[at] ?? null));
  }

  /** The keys of the selected marks. */
  selection(sheet: string): ReadonlySet<string> {
    return this.selections.get(sheet) ?? NOTHING;
  }

  selectedMarks(sheet: string): Mark[] {
    const keys = this.selection(sheet);
    return this.view(sheet).marks.filter((mark) => keys.has(mark.key));
  }

  select(sheet: string, marks: Mark[], update: SelectionUpdate = "replace"): void {
    const before = this.selection(sheet);
    const after = new Set(update === "replace" ? [] : before);
    for (const { key } of marks) {
      if (update === "remove") after.delete(key);
      else after.add(key);
    }
    if (after.size === before.size && [...after].every((key) => before.has(key))) return;
    this.selections.set(sheet, after);
    this.emit({ type: "selection", sheet });
  }

  filtersOf(sheet: string): Filter[] {
    const { source } = this.table(sheet);
    return this.filters.filter((filter) => filter.sheets?.includes(sheet) ?? findField(source, filter.field));
  }

  sheetsOf(filter: Filter): string[] {
    return this.workbook.sheets
      .map(({ name }) => name)
      .filter((name) => this.filtersOf(name).includes(filter));
  }

  /** Changes the sheet's filter on that field, on every sheet that shares it, or gives the sheet a new one. */
  setFilter(sheet: string, change: Filter): void {
    filterTest(change, requireField(this.table(sheet).source, change.field));
    const old = this.filtersOf(sheet).find(({ field }) => field === change.field);
    this.replaceFilter(old, { ...change, sheets: old ? old.sheets : [sheet] });
  }

  /** Without `old` it adds a filter, and without `next` it removes one. */
  replaceFilter(old: Filter | undefined, next: Filter | undefined): void {
    this.emit({ type: "changing" });
    const before = old ? this.sheetsOf(old) : [];
    const filters = old ? this.filters.map((each) => (each === old ? next : each)) : [...this.filters, next];
    this.filters = filters.filter((each) => each !== undefined);
    const sheets = [...new Set([...before, ...(next ? this.sheetsOf(next) : [])])];
    for (const name of sheets) this.views.delete(name);
    for (const name of sheets) {
      const field = findField(this.table(name).source, (next ?? old)?.field ?? "");
      if (field) this.emit({ type: "filter", sheet: name, field });
    }
    this.requery(sheets);
  }

  parameter(name: string): Parameter {
    return named(this.parameters, name, "parameter");
  }

  addParameter(parameter: Parameter): void {
    const { name, type, list } = parameter;
    if (name === "" || this.parameters.some((each) => each.name === name)) {
      throw new Error("Give the parameter a name that no other one has.");
    }
    const value = requireValue(parameter.value, parameter);
    if (value === null) throw new Error(`The parameter "${name}" needs a value.`);
    this.parameters.push({
      ...parameter,
      value,
      list: list?.map((each) => requireValue(each, { name, type })),
    });
    this.emit({ type: "new-parameter" });
  }

  /** A value outside a range moves to its nearer end; one that is not in a list is refused. */
  setParameter(name: string, input: Value): void {
    const parameter = this.parameter(name);
    let value = requireValue(input, parameter);
    if (value === null) throw new Error(`The parameter "${name}" needs a value.`);
    if (parameter.list && !parameter.list.some((each) => requireValue(each, parameter) === value)) {
      throw new Error(`"${input}" is not a value of "${name}". Use one of: ${parameter.list.join(", ")}.`);
    }
    const min = requireValue(parameter.range?.min, parameter);
    const max = requireValue(parameter.range?.max, parameter);
    if (min !== null && value < min) value = min;
    if (max !== null && value > max) value = max;
    if (value === parameter.value) return;
    this.emit({ type: "changing" });
    parameter.value = value;
    this.emit({ type: "parameter", parameter });
    this.requerySources(({ calculations = [] }) =>
      calculations.some((each) => each.formula.includes(`[${name}]`)),
    );
  }

  setFormatting(formatting: Formatting): void {
    this.formatting = formatting;
    this.emit({ type: "formatting" });
  }

  formattingOf(sheet: string): Formatting {
    return { ...this.formatting, ...this.sheet(sheet).formatting };
  }

  /** Holds a viz sheet, now and in every edit, to the tiles of its extension's manifest. */
  setTiles(sheet: string, tiles: string[]): void {
    this.tiles.set(sheet, tiles);
    checkTiles(this.sheet(sheet), tiles);
  }

  /** A change that the sheet cannot show is refused, and leaves it as it was. */
  editSheet(name: string, change: Partial<Omit<Sheet, "name" | "dataSource">>): void {
    const old = this.sheet(name);
    const sheet = { ...old, ...change };
    this.query(sheet, []);
    const tiles = this.tiles.get(name);
    if (tiles && change.encodings) checkTiles(sheet, tiles);
    this.workbook.sheets = this.workbook.sheets.map((each) => (each === old ? sheet : each));
    if ("formatting" in change) this.emit({ type: "sheet-formatting", sheet: name });
    if (Object.keys(change).some((key) => key !== "formatting")) this.requery([name]);
  }

  renameSheet(name: string, newName: string): void {
    const selection = this.selection(this.sheet(name).name);
    const dashboards = renameSheet(this.workbook, name, newName);
    this.filters = this.filters.map((filter) => ({
      ...filter,
      sheets: filter.sheets?.map((each) => (each === name ? newName : each)),
    }));
    for (const annotation of this.annotations) if (annotation.sheet === name) annotation.sheet = newName;
    this.views.delete(name);
    this.selections.delete(name);
    this.selections.set(newName, selection);
    for (const dashboard of dashboards) this.emit({ type: "layout", dashboard });
  }

  /** Reads a live source again. If that fails, its sheets keep the rows that they had. */
  async refresh(source: DataSource): Promise<void> {
    if (source.extract) return;
    try {
      await this.read(source);
    } finally {
      this.emit({ type: "source" });
    }
    this.requerySources((each) => each === source);
  }

  private query(sheet: Sheet, filters: Filter[]): View {
    return runQuery(this.table(sheet.name), sheet, filters, (name) => this.parameter(name).value);
  }

  private read(source: DataSource): Promise<void> {
    if (!source.writeBack && !source.joins?.length) return Promise.resolve();
    const isNewest = (): boolean => this.newestRead.get(source.name) === reading;
    const reading: Promise<void> = Promise.all([
      source.writeBack ? readWriteBack(source.writeBack) : (source.rows ?? []),
      Promise.all((source.joins ?? []).map((join) => readWriteBack(join.writeBack))),
    ])
      .then(([rows, joined]) => {
        // An overtaken read ends when the newest one does, so that its caller sees fresh rows too.
        if (!isNewest()) return this.newestRead.get(source.name);
        this.tables.set(source.name, new Table(source, rows, joined));
        this.sourceErrors.delete(source.name);
      })
      .catch((error: unknown) => {
        if (isNewest()) this.sourceErrors.set(source.name, messageOf(error));
        throw error;
      });
    this.newestRead.set(source.name, reading);
    return reading;
  }

  private requerySources(changed: (source: DataSource) => boolean): void {
    const names = this.workbook.sheets.map(({ name }) => name);
    this.requery(names.filter((name) => changed(this.table(name).source)));
  }

  private requery(sheets: string[]): void {
    for (const sheet of sheets) this.views.delete(sheet);
    for (const sheet of sheets) {
      this.emit({ type: "data", sheet });
      // Marks that have left the view leave the selection.
      if (this.selection(sheet).size > 0) this.select(sheet, this.selectedMarks(sheet));
    }
  }

  /** Whoever changes the workbook's zones or the annotations says so with this. */
  emit(event: SessionEvent): void {
    for (const listener of this.listeners) listener(event);
  }
}
