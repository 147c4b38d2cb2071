import { Button, Checkbox, Choices, type Option, TextField } from "@trexkit/ui";
import { type ReactElement, type ReactNode, useState } from "react";
import { numberText } from "../common/format";

const STEP = 100;
/** Up to this many are found faster by eye. */
const FEW = 8;

const contains = (text: string, part: string): boolean =>
  text.toLowerCase().includes(part.trim().toLowerCase());

export interface Column<Row> {
  title: string;
  cell(row: Row): ReactNode;
  /** A `short` cell never wraps, and a `long` one takes a third of the width. */
  kind?: "number" | "short" | "long" | "buttons";
}

export interface TableProps<Row> {
  label: string;
  rows: readonly Row[];
  columns: Column<Row>[];
  keyOf(row: Row, index: number): string;
  /** What to say when there are no rows. */
  empty: string;
}

export function Table<Row>({ label, rows, columns, keyOf, empty }: TableProps<Row>): ReactElement {
  if (rows.length === 0) return <p className="con-empty">{empty}</p>;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
    <section className="con-scroller" aria-label={`${label} table`} tabIndex={0}>
      <table className="con-table" aria-label={label}>
        <thead>
          <tr>
            {columns.map(({ title, kind }) => (
              <th key={title} scope="col" className={kind && `con-${kind}`}>
                {kind === "buttons" ? <span className="tk-visually-hidden">{title}</span> : title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr key={keyOf(row, index)}>
              {columns.map(({ title, kind, cell }) => (
                <td key={title} className={kind && `con-${kind}`} data-title={title}>
                  <div>{cell(row)}</div>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

/** A table of things that are all loaded, with a filter once there are many. */
export function List<Row extends { id: string }>(
  props: Omit<TableProps<Row>, "keyOf"> & { textOf(row: Row): string },
): ReactElement {
  const { rows, textOf, empty, ...table } = props;
  const [filter, setFilter] = useState("");
  const [most, setMost] = useState(STEP);
  const found = rows.filter((row) => contains(textOf(row), filter));
  return (
    <>
      {(rows.length > FEW || filter) && (
        <div className="con-toolbar">
          <TextField label="Filter" type="search" value={filter} onChange={setFilter} />
        </div>
      )}
      <Table
        {...table}
        rows={found.slice(0, most)}
        keyOf={({ id }) => id}
        empty={filter ? "Nothing matches." : empty}
      />
      {found.length > most && (
        <div className="tk-actions">
          <Button onClick={() => setMost(most + STEP)}>Show more</Button>
          <span className="tk-hint">
            {numberText(most)} of {numberText(found.length)}
          </span>
        </div>
      )}
    </>
  );
}

/** A row's button. `of` tells a screen reader which row. */
export function RowButton({
  verb,
  of,
  onClick,
}: {
  verb: string;
  of: string;
  onClick(): void;
}): ReactElement {
  return (
    <Button variant="link" aria-label={`${verb}: ${of}`} onClick={onClick}>
      {verb}
    </Button>
  );
}

export interface PickerProps {
  label: string;
  options: readonly Option[];
  chosen: readonly string[];
  onChange(chosen: string[]): void;
}

/** Any number out of a list that may be long. */
export function Picker({ label, options, chosen, onChange }: PickerProps): ReactElement {
  const [filter, setFilter] = useState("");
  const [first] = useState(() => new Set(chosen));
  const found = options
    .filter((option) => contains(option.label, filter))
    .sort((a, b) => Number(first.has(b.value)) - Number(first.has(a.value)));
  const rest = found.length > STEP ? ` Filter to reach the other ${numberText(found.length - STEP)}.` : "";
  return (
    <>
      {options.length > FEW && (
        <TextField
          label={`Filter ${label.toLowerCase()}`}
          type="search"
          value={filter}
          onChange={setFilter}
        />
      )}
      <Choices label={label} hint={`${numberText(chosen.length)} chosen.${rest}`}>
        <div className="con-picker">
          {found.slice(0, STEP).map(({ value, label: name }) => (
            <Checkbox
              key={value}
              label={name}
              checked={chosen.includes(value)}
              onChange={(on) => onChange(on ? [...chosen, value] : chosen.filter((other) => other !== value))}
            />
          ))}
        </div>
      </Choices>
    </>
  );
}
