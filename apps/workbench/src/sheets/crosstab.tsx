import { measureLabel } from "@trexkit/host";
import { type CSSProperties, type ReactElement, useMemo } from "react";
import { Bar, type Drawing, MarkButton } from "./mark";
import type { Lane, MarkMeasure } from "./pivot";
import { scaleFor } from "./scale";

export const MAX_COLUMNS = 60;

/** How many leading dimensions a lane shares with the one before it. */
function shared(lane: Lane, before: Lane | undefined): number {
  const differs = lane.values.findIndex((value, at) => !before || value !== before.values[at]);
  return differs < 0 ? lane.values.length : differs;
}

function Headings({ pivot, columns }: Pick<Drawing, "pivot"> & { columns: Lane[] }): ReactElement {
  const { dimensions, measures, sheet, measureValues } = pivot.view;
  const sides = dimensions.slice(0, sheet.rows?.length ?? 0);
  const levels = dimensions.slice(sides.length).map(({ id }) => id);
  if (levels.length === 0 || (measures.length > 1 && !measureValues)) levels.push("measures");

  function headings(level: number): ReactElement[] {
    const starts = [...columns.entries()].filter(
      ([at, column]) => level >= column.values.length || shared(column, columns[at - 1]) <= level,
    );
    return starts.map(([at, column], position) => {
      const measure = column.measure === undefined ? undefined : measures[column.measure];
      const label = pivot.columnLabels(column)[level] ?? (measure && measureLabel(measure));
      const span = (starts[position + 1]?.[0] ?? columns.length) - at;
      if (!label) return <td key={column.key} colSpan={span} />;
      return (
        <th key={column.key} scope="col" colSpan={span} className={span > 1 ? "across wide" : "across"}>
          {label}
        </th>
      );
    });
  }

  return (
    <thead>
      {levels.map((key, level) => (
        <tr key={key} style={{ "--level": level } as CSSProperties}>
          {sides.map(({ id, name }) =>
            level === levels.length - 1 ? (
              <th key={id} scope="col">
                {name}
              </th>
            ) : (
              <td key={id} />
            ),
          )}
          {headings(level)}
        </tr>
      ))}
    </thead>
  );
}

/** A text table, or horizontal bars, which are a table with a bar in each cell. */
export function Crosstab({ pivot, selection, limit }: Drawing): ReactElement {
  const { sheet, measures, dimensions } = pivot.view;
  const rows = pivot.rows.slice(0, limit);
  const columns = pivot.columns.slice(0, MAX_COLUMNS);
  const scales = useMemo(
    () =>
      sheet.type === "bar"
        ? measures.map((_, at) => scaleFor(pivot, pivot.columns, ({ measure }) => measure === at))
        : [],
    [pivot, sheet, measures],
  );
  // Bars of one measure can be compared only if their tracks, and so their labels, are equally wide.
  const lengths = rows.flatMap((row) => [...row.cells.values()].map((cell) => pivot.text(cell).length));
  const labelWidth = `${lengths.reduce((a, b) => Math.max(a, b), 0) + 1}ch`;

  function draw(cell: MarkMeasure): ReactElement {
    const scale = scales[cell.measure];
    return (
      <MarkButton pivot={pivot} selection={selection} cell={cell}>
        {scale && <Bar pivot={pivot} cell={cell} scale={scale} />}
        <span className="amount" style={scale && { width: labelWidth }}>
          {pivot.text(cell)}
        </span>
      </MarkButton>
    );
  }

  return (
    <table className={`crosstab ${sheet.type}-table`} style={{ "--rows": rows.length } as CSSProperties}>
      <Headings pivot={pivot} columns={columns} />
      <tbody>
        {rows.map((row, position) => {
          const repeated = shared(row, rows[position - 1]);
          return (
            <tr key={row.key} className={repeated < row.values.length - 1 ? "group-start" : undefined}>
              {pivot.rowLabels(row).map((label, level) => (
                <th
                  key={dimensions[level]?.id}
                  scope="row"
                  title={label}
                  data-row={position}
                  data-level={level}
                >
                  <span className={level < repeated ? "unseen" : undefined}>{label}</span>
                  {label.trim() === "" && <span className="unseen">Blank</span>}
                </th>
              ))}
              {columns.map(({ key }) => {
                const cell = row.cells.get(key);
                return (
                  <td
                    key={key}
                    style={sheet.type === "bar" ? { width: `${100 / columns.length}%` } : undefined}
                  >
                    {cell && draw(cell)}
                  </td>
                );
              })}
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
