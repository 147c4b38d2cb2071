import {
  type FieldRef,
  type Filter,
  findField,
  isAggregate,
  isDateType,
  isNumberType,
  MEASURE_NAMES,
  MEASURE_VALUES,
  requireField,
  roleOf,
  type Sheet,
  type SheetChange,
  type ShelfField,
  unknownTiles,
} from "@trexkit/host";
import { translate } from "@trexkit/manifest";
import type { ReactElement } from "react";
import { FilterControl } from "../controls/filter-control";
import { useWorkbench } from "../state/store";
import { ZoneBoundary } from "../widgets/zone-boundary";
import { Shelf } from "./shelf";
import { DIMENSIONS, MEASURES, type Rule } from "./shelf-rules";

type ShelfKey = "rows" | "columns" | "measures" | "detail" | "tooltip";

/** A viz extension's own tiles, or the shelves of a sheet that the workbench draws. */
export function MarksCard({ sheet }: { sheet: Sheet }): ReactElement {
  const { host, manifests, environment } = useWorkbench();
  const { source } = host.session.table(sheet.name);
  const manifest = manifests.get(sheet.name);
  const edit = (change: SheetChange): void => host.session.editSheet(sheet.name, change);

  function shelf(key: ShelfKey, name: string, rule: Rule): ReactElement {
    // A field is on Rows or on Columns, not on both.
    const other = key === "rows" ? "columns" : key === "columns" ? "rows" : undefined;
    const change = (fields: FieldRef[]): void =>
      edit({
        [key]: fields,
        ...(other && { [other]: sheet[other]?.filter((ref) => !fields.includes(ref)) }),
      });
    return <Shelf source={source} name={name} rule={rule} fields={sheet[key] ?? []} onChange={change} />;
  }

  if (sheet.type !== "viz") {
    return (
      <section aria-label="Marks">
        <h2>Marks</h2>
        <select
          aria-label="Mark type"
          value={sheet.type}
          onChange={(event) => edit({ type: event.target.value as Sheet["type"] })}
        >
          <option value="bar">Bar</option>
          <option value="text">Text</option>
        </select>
        {shelf("rows", "Rows", DIMENSIONS)}
        {shelf("columns", "Columns", DIMENSIONS)}
        {shelf("measures", "Measures", MEASURES)}
        {shelf("tooltip", "Tooltip", MEASURES)}
      </section>
    );
  }
  const onTiles = [...Object.values(sheet.encodings ?? {}).flat(), ...(sheet.detail ?? [])];
  // A tile may have left the manifest since its fields were put there.
  const gone = manifest
    ? unknownTiles(
        sheet,
        manifest.encodings.map(({ id }) => id),
      )
    : [];
  const kept = Object.fromEntries(Object.entries(sheet.encodings ?? {}).filter(([id]) => !gone.includes(id)));
  const listsMeasures =
    sheet.measures?.length || onTiles.includes(MEASURE_NAMES) || onTiles.includes(MEASURE_VALUES);
  return (
    <section aria-label="Marks">
      <h2>
        Marks{" "}
        <span className="card-subtitle">{manifest && translate(manifest.name, environment.locale)}</span>
      </h2>
      {gone.length > 0 && (
        <button type="button" className="plain-button" onClick={() => edit({ encodings: kept })}>
          Remove the fields on {gone.join(", ")}
        </button>
      )}
      {manifest?.encodings.map((encoding) => (
        <Shelf
          key={encoding.id}
          source={source}
          name={translate(encoding.name, environment.locale)}
          hint={encoding.tooltip && translate(encoding.tooltip, environment.locale)}
          rule={encoding}
          fields={Object.entries(sheet.encodings ?? {}).find(([id]) => id === encoding.id)?.[1] ?? []}
          onChange={(fields) => edit({ encodings: { ...kept, [encoding.id]: fields } })}
        />
      ))}
      {shelf("detail", "Detail", {})}
      {shelf("tooltip", "Tooltip", MEASURES)}
      {Boolean(listsMeasures) && shelf("measures", MEASURE_VALUES, MEASURES)}
    </section>
  );
}

function filterType(field: ShelfField): "range" | "categorical" {
  const isMeasure = !field.level && (isAggregate(field) || roleOf(field) === "measure");
  return isDateType(field.type) || (isNumberType(field.type) && isMeasure) ? "range" : "categorical";
}

export function FiltersCard({ sheet }: { sheet: string }): ReactElement {
  const { host, revision } = useWorkbench();
  const { session } = host;
  const { source } = session.table(sheet);
  const filters = session.filtersOf(sheet);

  function change(fields: FieldRef[]): void {
    for (const filter of filters.filter(({ field }) => !fields.includes(field))) {
      const sheets = session.sheetsOf(filter).filter((name) => name !== sheet);
      session.replaceFilter(filter, sheets.length > 0 ? { ...filter, sheets } : undefined);
    }
    for (const field of fields.filter((ref) => !filters.some((filter) => filter.field === ref))) {
      session.setFilter(sheet, { type: filterType(requireField(source, field)), field });
    }
  }

  function relativeSwitch({ type, field }: Filter): ReactElement | null {
    if (!isDateType(findField(source, field)?.type ?? "string")) return null;
    const relative = type === "relative-date";
    const other: Filter = relative
      ? { type: "range", field }
      : { type: "relative-date", field, period: "years", range: "lastN", n: 3 };
    return (
      <label className="check">
        <input type="checkbox" checked={relative} onChange={() => session.setFilter(sheet, other)} />
        Relative dates
      </label>
    );
  }

  return (
    <section aria-label="Filters of the sheet">
      <Shelf
        source={source}
        name="Filters"
        rule={{}}
        fields={filters.map(({ field }) => field)}
        onChange={change}
      />
      {filters.map((filter) => (
        <div key={filter.field}>
          <ZoneBoundary revision={revision}>
            <FilterControl
              zone={{ type: "filter", field: filter.field, sheet, x: 0, y: 0, width: 0, height: 0 }}
            />
          </ZoneBoundary>
          {relativeSwitch(filter)}
        </div>
      ))}
    </section>
  );
}
