import { type FieldReference, toReference } from "@trexkit/api-client/tableau";
import { FieldSelect, Section, Select } from "@trexkit/ui";
import type { ReactElement } from "react";
import type { Weekday } from "../range/days";
import { dateNames } from "../words";
import { nameOptions } from "./catalog";
import type { SectionProps } from "./section-props";

// 1 January 2023 was a Sunday.
const WEEKDAYS = Array.from({ length: 7 }, (_, day) => ({
  value: String(day),
  label: dateNames({ weekday: "long" }, "en").format(Date.UTC(2023, 0, 1 + day)),
}));
const MONTHS = Array.from({ length: 12 }, (_, month) => ({
  value: String(month + 1),
  label: dateNames({ month: "long" }, "en").format(Date.UTC(2023, month)),
}));

export function DataSection({ settings: { dataColumns }, catalog, change }: SectionProps): ReactElement {
  const columnsOf = (sheet: string): FieldReference[] =>
    catalog.sheets.find(({ name }) => name === sheet)?.columns ?? [];
  const sources = nameOptions(
    catalog.sheets.map(({ name }) => name),
    dataColumns?.sheet ?? "",
  ).map(({ value, label }) => ({ value, label: `Columns of the sheet ${label}` }));

  function setSheet(sheet: string): void {
    const [first] = columnsOf(sheet).map(toReference);
    change({ dataColumns: sheet ? { earliest: first, latest: first, ...dataColumns, sheet } : null });
  }

  return (
    <Section title="Dates in the data">
      <Select
        label="Take the earliest and latest date from"
        hint={dataColumns ? "A calculation such as { MAX([Order Date]) } is quickest." : undefined}
        value={dataColumns?.sheet ?? ""}
        options={[{ value: "", label: "The filtered fields, over the whole data source" }, ...sources]}
        onChange={setSheet}
      />
      {dataColumns && (
        <div className="pair">
          {(["earliest", "latest"] as const).map((anchor) => (
            <FieldSelect
              key={anchor}
              label={`Column with the ${anchor} date`}
              value={dataColumns[anchor]}
              fields={columnsOf(dataColumns.sheet)}
              none="None"
              onChange={(column) => change({ dataColumns: { ...dataColumns, [anchor]: column } })}
            />
          ))}
        </div>
      )}
    </Section>
  );
}

export function CalendarSection({ settings, change }: SectionProps): ReactElement {
  return (
    <Section title="Calendar">
      <div className="pair">
        <Select
          label="Week starts on"
          value={String(settings.weekStart)}
          options={WEEKDAYS}
          onChange={(day) => change({ weekStart: Number(day) as Weekday })}
        />
        <Select
          label="Fiscal year starts in"
          value={String(settings.fiscalStart)}
          options={MONTHS}
          onChange={(month) => change({ fiscalStart: Number(month) })}
        />
      </div>
    </Section>
  );
}
