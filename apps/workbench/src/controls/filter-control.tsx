import {
  type CategoricalFilter,
  coerce,
  extentOf,
  type Filter,
  type FilterZone,
  filterTest,
  labeller,
  type RangeFilter,
  requireField,
  type ShelfField,
  type Value,
} from "@trexkit/host";
import { type ReactElement, useState } from "react";
import { useWorkbench } from "../state/store";
import { Popover } from "../widgets/popover";
import { RelativeDateInputs } from "./relative-date-inputs";
import { ValueInput } from "./value-input";

/** A zone at least this tall lists its values; a lower one folds them into a drop-down. */
const LIST_HEIGHT = 120;
const VALUES_LISTED = 200;

interface Props<Kind extends Filter> {
  title: string;
  filter: Kind;
  field: ShelfField;
  domain: Value[];
  onChange(filter: Kind): void;
}

function RangeInputs({ title, filter, field, domain, onChange }: Props<RangeFilter>): ReactElement {
  const [least, greatest] = extentOf(domain);
  const end = (name: "min" | "max", label: string, open: Value): ReactElement => (
    <ValueInput
      label={`${title} ${label}`}
      type={field.type}
      value={coerce(filter[name], field.type) ?? open}
      onCommit={(text) => onChange({ ...filter, [name]: text || null })}
    />
  );
  return (
    <div className="control-row">
      {end("min", "from", least)}–{end("max", "to", greatest)}
    </div>
  );
}

function Checklist(props: Props<CategoricalFilter> & { folded: boolean }): ReactElement {
  const { title, filter, field, domain, onChange, folded } = props;
  const label = labeller(field, useWorkbench().environment.locale);
  const [search, setSearch] = useState("");
  const passes = filterTest(filter, field);
  const kept = domain.filter(passes);
  const all = kept.length === domain.length;
  const found = search
    ? domain.filter((value) => label(value).toLowerCase().includes(search.toLowerCase()))
    : domain;
  const keep = (values: Value[]): void =>
    onChange({ ...filter, exclude: false, values: values.length === domain.length ? undefined : values });
  const toggle = (value: Value): void => keep(domain.filter((each) => passes(each) !== (each === value)));

  const list = (
    <fieldset className="checklist" aria-label={title}>
      {domain.length > 12 && (
        <input
          type="search"
          aria-label={`Search ${title}`}
          placeholder="Search"
          value={search}
          onChange={(event) => setSearch(event.target.value)}
        />
      )}
      <label>
        <input type="checkbox" checked={all} onChange={() => keep(all ? [] : domain)} />
        (All)
      </label>
      {found.slice(0, VALUES_LISTED).map((value) => (
        <label key={JSON.stringify(value)}>
          <input type="checkbox" checked={passes(value)} onChange={() => toggle(value)} />
          {label(value)}
        </label>
      ))}
      {found.length > VALUES_LISTED && <p>Search to find the other {found.length - VALUES_LISTED}.</p>}
    </fieldset>
  );
  if (!folded) return list;
  const some = kept.length === 1 ? label(kept[0] ?? null) : kept.length ? "(Multiple values)" : "(None)";
  return (
    <Popover className="drop-down" label={title} summary={all ? "(All)" : some}>
      {() => list}
    </Popover>
  );
}

export function FilterControl({ zone }: { zone: FilterZone }): ReactElement {
  const { session } = useWorkbench().host;
  const candidates = zone.sheet === undefined ? session.filters : session.filtersOf(zone.sheet);
  const filter = candidates.find(({ field }) => field === zone.field);
  const sheet = zone.sheet ?? (filter && session.sheetsOf(filter)[0]);
  if (!filter || sheet === undefined) {
    throw new Error(`No sheet is filtered on "${zone.field}". Add it to the workbook's "filters".`);
  }
  const table = session.table(sheet);
  const field = requireField(table.source, filter.field);
  const title = zone.title ?? field.name;
  const onChange = (change: Filter): void => session.setFilter(sheet, change);
  const common = { title, field, domain: session.domain(sheet, field), onChange };
  return (
    <div className="control">
      <span className="control-title">{title}</span>
      {filter.type === "range" && <RangeInputs {...common} filter={filter} />}
      {filter.type === "relative-date" && (
        <RelativeDateInputs title={title} filter={filter} onChange={onChange} />
      )}
      {filter.type === "categorical" && (
        <Checklist {...common} filter={filter} folded={zone.height < LIST_HEIGHT} />
      )}
    </div>
  );
}
