// biome-ignore-all lint/a11y/useSemanticElements: the rows of a real table can't be placed freely.
// biome-ignore-all lint/a11y/useFocusableInteractive: the focus stays in the cell input, which names the active cell.
import type { OutsideChange } from "@trexkit/editing";
import { ChangedMark, changedByText, recentChange } from "@trexkit/write-back-ui";
import { memo, type ReactElement, type ReactNode } from "react";
import { type Column, seriesOf } from "../model/layout";
import { type Position, type Range, span } from "../model/range";
import type { Sheet } from "../model/sheet";
import { t } from "../texts";
import { type CellState, cellNote, cellState } from "./cell-note";
import { figureFits, type Geometry, hasTwoHeaderRows, isFigure, ROW_HEIGHT } from "./geometry";

export interface RowsProps {
  sheet: Sheet;
  geometry: Geometry;
  /** The columns in view, without the row totals. */
  columns: number[];
  selection: Range;
}

interface CellProps extends Position {
  /** Counted from 1, with the labels. */
  place: number;
  width: number;
  text: string;
  state: CellState;
  note?: string;
  change?: OutsideChange;
  figure: boolean;
  selected: boolean;
}

const Cell = memo(function Cell({
  row,
  column,
  place,
  width,
  text,
  state,
  note,
  change,
  figure,
  selected,
}: CellProps): ReactElement {
  return (
    <div
      role="gridcell"
      className={figure ? "grid-cell grid-figure" : "grid-cell"}
      style={{ width }}
      title={note}
      data-row={row}
      data-column={column}
      data-state={state}
      data-changed={change ? true : undefined}
      data-fits={text === "" || (figure && state !== "bad" && figureFits(text, width)) || undefined}
      aria-colindex={place}
      aria-selected={selected}
      aria-readonly={state === "locked" || undefined}
      aria-invalid={state === "bad" || undefined}
    >
      {text.slice(0, 200)}
      <ChangedMark change={change} />
    </div>
  );
});

interface LineProps extends RowsProps {
  /** Counted from 1, with the headers. */
  place: number;
  className: string;
  top?: number;
  labels: ReactNode;
  cells(columns: number[]): ReactNode;
}

/** Frozen labels, the cells in view, and the row totals. */
function Line({ sheet, geometry, columns, place, className, top, labels, cells }: LineProps): ReactElement {
  return (
    <div role="row" aria-rowindex={place} className={`grid-row ${className}`} style={{ top }}>
      <div className="grid-labels">{labels}</div>
      <div
        className="grid-cells"
        style={{ marginLeft: geometry.left(columns[0] ?? 0) - geometry.labelsWidth }}
      >
        {cells(columns)}
      </div>
      <div className={geometry.frozenWidth > 0 ? "grid-totals grid-frozen" : "grid-totals"}>
        {cells(span(geometry.firstTotal, sheet.width - 1))}
      </div>
    </div>
  );
}

type BodyRowProps = RowsProps & { row: number; revision: number };

/** All that a row's look depends on, besides its sheet and geometry. */
function looks({ row, revision, columns, selection: { top, bottom, left, right } }: BodyRowProps): string {
  return [row, revision, columns[0], columns.length, row >= top && row <= bottom && [left, right]].join();
}

/** A row of the layout, or after the last of them the row of totals. */
export const BodyRow = memo(
  DrawnRow,
  (old, next) => old.sheet === next.sheet && old.geometry === next.geometry && looks(old) === looks(next),
);

function DrawnRow({ row, ...props }: BodyRowProps): ReactElement {
  const { sheet, geometry, selection } = props;
  const own = sheet.layout.rows[row];
  const inSelection = row >= selection.top && row <= selection.bottom;
  const label = (text: string, at: number, width?: number): ReactElement => (
    <div
      key={at}
      role="rowheader"
      aria-colindex={at + 1}
      className="grid-cell"
      style={{ width }}
      title={text}
      data-row={row}
      data-lit={inSelection || undefined}
    >
      {text}
    </div>
  );
  const cell = (column: number): ReactElement => {
    const at = { row, column };
    const state = cellState(sheet, at);
    const kind = sheet.layout.columns[column];
    const address = sheet.address(at);
    return (
      <Cell
        key={column}
        {...at}
        place={geometry.labelWidths.length + column + 1}
        width={geometry.widthOf(column)}
        text={sheet.text(at)}
        state={state}
        note={state === "plain" ? address && changedByText(sheet.draft, address) : cellNote(sheet, at)}
        change={address && recentChange(sheet.draft, address)}
        figure={kind !== undefined && isFigure(kind)}
        selected={inSelection && column >= selection.left && column <= selection.right}
      />
    );
  };
  return (
    <Line
      {...props}
      place={geometry.headHeight / ROW_HEIGHT + row + 1}
      className={own ? "grid-body" : "grid-foot"}
      top={own && row * ROW_HEIGHT}
      labels={
        own
          ? own.labels.map((text, at) => label(text, at, geometry.labelWidths[at]))
          : geometry.labelsWidth > 0 && label(t("total"), 0, geometry.labelsWidth)
      }
      cells={(columns) => columns.map(cell)}
    />
  );
}

const memberText = (column: Column): string =>
  column.kind === "total" ? t("total") : (column.member.labels[0] ?? "");
const seriesText = (column: Column): string => seriesOf(column)?.name ?? t("total");

export function HeadRows(props: RowsProps): ReactElement {
  const { sheet, geometry, selection } = props;
  const { layout } = sheet;
  const levels = hasTwoHeaderRows(layout)
    ? [memberText, seriesText]
    : [layout.across ? memberText : seriesText];

  function headers(columns: number[], textOf: (column: Column) => string, merged: boolean): ReactNode {
    const groups: { first: number; last: number; own: Column }[] = [];
    const memberOf = (column: Column): unknown => column.kind !== "total" && column.member;
    for (const column of columns) {
      const [own, group] = [layout.columns[column], groups[groups.length - 1]];
      if (own && group && merged && memberOf(group.own) === memberOf(own)) group.last = column;
      else if (own) groups.push({ first: column, last: column, own });
    }
    return groups.map(({ first, last, own }) => (
      <div
        key={first}
        role="columnheader"
        aria-colindex={geometry.labelWidths.length + first + 1}
        aria-colspan={last - first + 1}
        className={`grid-cell ${merged ? "grid-group" : isFigure(own) ? "grid-figure" : ""}`}
        style={{ width: geometry.left(last + 1) - geometry.left(first) }}
        title={textOf(own)}
        data-column={first}
        data-lit={(last >= selection.left && first <= selection.right) || undefined}
      >
        {textOf(own)}
      </div>
    ));
  }

  return (
    <div role="rowgroup" className="grid-head">
      {levels.map((textOf, level) => {
        const lowest = level === levels.length - 1;
        const labels = lowest ? (
          layout.rowKeys.map(({ id, name }, at) => (
            <div
              key={id}
              role="columnheader"
              aria-colindex={at + 1}
              className="grid-cell"
              style={{ width: geometry.labelWidths[at] }}
              title={name}
            >
              {name}
            </div>
          ))
        ) : (
          <div style={{ width: geometry.labelsWidth }} />
        );
        return (
          <Line
            key={String(lowest)}
            {...props}
            place={level + 1}
            className=""
            labels={labels}
            cells={(columns) => headers(columns, textOf, !lowest)}
          />
        );
      })}
    </div>
  );
}
