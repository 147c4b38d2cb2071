import type { CellChange, ImportReport, UnmatchedKey } from "@trexkit/contract";
import { Button, Checkbox, Notice } from "@trexkit/ui";
import { editingText } from "@trexkit/ui/core";
import { ConflictList } from "@trexkit/write-back-ui";
import { type ReactElement, type ReactNode, useEffect, useRef } from "react";
import { useStore } from "zustand";
import type { CellWords } from "./cell-words";
import { cellName, type ImportFlow } from "./import-flow";
import { remarkText } from "./remarks";
import { t } from "./texts";

const UNMATCHED_LISTED = 20;

interface CellTableProps {
  words: CellWords;
  cells: CellChange[];
  /** With those that the report does not list. */
  count: number;
  action(cell: CellChange): ReactNode;
}

function CellTable({ words, cells, count, action }: CellTableProps): ReactElement {
  return (
    <>
      <table>
        <thead>
          <tr>
            <th>{t("cell")}</th>
            <th className="table-files-value">{t("saved")}</th>
            <th className="table-files-value">{t("inFile")}</th>
            <th>{t("savedBy")}</th>
            <td />
          </tr>
        </thead>
        <tbody>
          {cells.map((cell) => (
            <tr key={cellName(cell)}>
              <th scope="row">
                {words.place(cell)} <span className="tk-hint">{cellName(cell)}</span>
              </th>
              <td className="table-files-value">{words.value(cell, cell.saved)}</td>
              <td className="table-files-value">{words.value(cell, cell.value)}</td>
              <td className="tk-hint">{words.author(cell)}</td>
              <td>{action(cell)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {count > cells.length && <p>{editingText("more", { count: count - cells.length })}</p>}
    </>
  );
}

function Unmatched({ flow, words, report }: Omit<PreviewProps, "busy" | "onConfirm">): ReactElement {
  const reading = useStore(flow.state, (state) => state.reading);
  const { unmatched, unmatchedCount } = report;
  const line = ({ row, column, keys, suggestion }: UnmatchedKey): string => {
    const [name = ""] = Object.keys(keys);
    const meant =
      suggestion === undefined ? "" : ` ${t("didYouMean", { text: words.keys({ [name]: suggestion }) })}`;
    return `${t("unmatchedCell", { text: words.keys(keys), row: String(row), column })}${meant}`;
  };
  return (
    <Notice tone="warning">
      <p>{t("unmatched", { count: unmatchedCount })}</p>
      <ul>
        {unmatched.slice(0, UNMATCHED_LISTED).map((own) => (
          <li key={JSON.stringify(own.keys)}>{line(own)}</li>
        ))}
      </ul>
      {unmatched.length > UNMATCHED_LISTED && (
        <p>{editingText("more", { count: unmatched.length - UNMATCHED_LISTED })}</p>
      )}
      <Checkbox
        label={t("importUnmatched")}
        checked={!reading.skipUnmatched}
        onChange={(checked) => void flow.read({ ...reading, skipUnmatched: !checked })}
      />
    </Notice>
  );
}

interface PreviewProps {
  flow: ImportFlow;
  words: CellWords;
  report: ImportReport;
  busy: boolean;
  onConfirm(): void;
}

/** What an import would change, old beside new, and what must be decided first. */
export function Preview({ flow, words, report, busy, onConfirm }: PreviewProps): ReactElement {
  const { cells: chosen, others } = useStore(flow.state, (state) => state.choices);
  const status = useRef<HTMLSpanElement>(null);
  // A choice takes its own button away.
  useEffect(() => {
    if (document.hasFocus() && document.activeElement === document.body)
      status.current?.focus({ preventScroll: true });
  }, [chosen]);
  const { origin, conflicts, newer, replaced } = report;
  const sideOf = (cell: CellChange): string | undefined => chosen.get(cellName(cell));
  const open = conflicts.filter((cell) => !sideOf(cell));
  const mine = [...conflicts, ...newer].filter((cell) => sideOf(cell) === "mine");
  const kept = [
    ...conflicts.filter((cell) => sideOf(cell) === "theirs"),
    ...newer.filter((cell) => sideOf(cell) !== "mine"),
  ];
  const ownCount = mine.filter(({ own }) => own).length;
  const unlisted = report.conflictCount - conflicts.length;
  const changeCount = report.changeCount + mine.length + (others === "mine" ? unlisted : 0);
  const keptCount = kept.length + report.newerCount - newer.length + (others === "theirs" ? unlisted : 0);
  const hasWork = changeCount + report.inserted > 0;
  const settle =
    (side: "mine" | "theirs") =>
    (cells: readonly CellChange[]): void =>
      flow.settle(cells, side, cells.length > 1);
  const reverse = (cell: CellChange, side: "mine" | "theirs", label: string): ReactElement => (
    <Button variant="link" onClick={() => flow.settle([cell], side)}>
      {label}
    </Button>
  );

  return (
    <>
      <div className="tk-actions">
        <Button
          variant="primary"
          confirms
          busy={busy}
          disabled={open.length > 0 || !hasWork}
          onClick={onConfirm}
        >
          {t("confirm")}
        </Button>
        <span role="status" ref={status} tabIndex={-1}>
          {hasWork || open.length > 0 ? t("willChange", { count: changeCount }) : t("nothingToImport")}{" "}
          {origin && t("sinceExport", { who: words.author(origin) })}
        </span>
      </div>
      {open.length > 0 && (
        <ConflictList
          heading={t("conflicts", { count: open.length + (others ? 0 : unlisted) })}
          conflicts={open}
          describe={(cell) => ({
            id: cellName(cell),
            place: words.place(cell),
            details: [
              editingText("yours", { value: words.value(cell, cell.value) }),
              editingText("theirs", {
                value: words.value(cell, cell.saved),
                who: words.author(cell) || editingText("deleted"),
              }),
            ],
          })}
          onKeepMine={settle("mine")}
          onTakeTheirs={settle("theirs")}
        />
      )}
      {ownCount > 0 && <Notice tone="warning">{t("replacesOwn", { count: ownCount })}</Notice>}
      {!origin && replaced.length > 0 && (
        <Notice tone="warning">
          <p>{t("replaces")}</p>
          <ul>
            {replaced.map((own) => (
              <li key={own.username}>{t("replacedCells", { count: own.cells, who: words.author(own) })}</li>
            ))}
          </ul>
        </Notice>
      )}
      {report.unmatchedCount > 0 && <Unmatched flow={flow} words={words} report={report} />}
      {report.remarks.map((remark) => (
        <Notice key={JSON.stringify(remark)} tone={remark.code === "typed-totals" ? "warning" : "info"}>
          {remarkText(remark)}
        </Notice>
      ))}
      {keptCount > 0 && (
        <details>
          <summary>{t("kept", { count: keptCount })}</summary>
          <CellTable
            words={words}
            cells={kept}
            count={keptCount}
            action={(cell) => reverse(cell, "mine", t("useFile"))}
          />
        </details>
      )}
      {changeCount > 0 && (
        <CellTable
          words={words}
          cells={[...mine, ...report.changes]}
          count={changeCount}
          action={(cell) =>
            sideOf(cell) && reverse(cell, "theirs", cell.own ? t("useSaved") : editingText("takeTheirs"))
          }
        />
      )}
    </>
  );
}
