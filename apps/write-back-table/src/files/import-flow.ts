import { type ImportFileOptions, WriteBackError } from "@trexkit/api-client/write-back";
import type { CellChange, ConflictSide, ImportReport, TableCells } from "@trexkit/contract";
import { randomId } from "@trexkit/editing";
import { createStore, type StoreApi } from "zustand";
import type { Transfer } from "./transfer";

/** What the person has said about how to read the file. */
export type Reading = Pick<
  ImportFileOptions,
  "locale" | "encoding" | "sheet" | "field" | "skipUnmatched" | "skipReadOnly"
>;

export interface Choices {
  /** By `cellName`. */
  cells: ReadonlyMap<string, ConflictSide>;
  /** For the conflicts that are too many to list. */
  others?: ConflictSide;
}

export interface ImportState {
  file?: File;
  reading: Reading;
  /** With the options that it was made by, since the table and the boxes may have changed since. */
  preview?: { report: ImportReport; options: ImportFileOptions };
  choices: Choices;
  /** Why the last try ended without a report, where the failure alone does not say. */
  setback?: "overtaken" | "unanswered";
}

const NO_CHOICES: Choices = { cells: new Map() };
const FIRST_READING: Reading = { skipUnmatched: true };

export const cellName = ({ column, row }: CellChange): string => `${column}${row}`;

const isUnanswered = (failure: unknown): boolean =>
  failure instanceof WriteBackError &&
  failure.code !== "ERR_FILE_CHANGED" &&
  (failure.status === 0 || failure.status >= 500);

/**
 * The file replaces the person's own values, such as those of an earlier import of it. Not if some conflicts are unlisted:
 * only a choice for all settles those, and that is offered while listed ones are open.
 */
function ownChoices({ conflicts, conflictCount }: ImportReport): [string, ConflictSide][] {
  if (conflictCount > conflicts.length) return [];
  return conflicts.filter(({ own }) => own).map((cell) => [cellName(cell), "mine"]);
}

/** One file's way from its preview, through the person's choices, to its import. */
export class ImportFlow {
  readonly state: StoreApi<ImportState> = createStore<ImportState>(() => ({
    reading: FIRST_READING,
    choices: NO_CHOICES,
  }));
  /** The commit of the file's first preview. What is saved after it is a colleague's change, also to a file without a commit. */
  private since: number | undefined;
  /** The same for as long as the same import is meant, so that a repeat saves nothing twice. */
  private idempotencyKey = randomId();

  constructor(
    private readonly datasetId: string,
    private readonly transfer: Transfer,
    private readonly table: () => TableCells | undefined,
  ) {}

  choose(file: File | undefined): Promise<void> {
    this.since = undefined;
    this.state.setState({ file, preview: undefined, choices: NO_CHOICES });
    return this.read(FIRST_READING);
  }

  /** Choices are kept for the cells whose two values are as they were. */
  async read(reading: Reading, setback?: ImportState["setback"]): Promise<void> {
    const { file, preview: before, choices } = this.state.getState();
    this.state.setState({ reading, preview: undefined, setback });
    if (!file) return this.transfer.cancel();
    const options = { ...reading, table: this.table(), since: this.since };
    const report = await this.transfer.run((client, watch) =>
      client.previewImport(this.datasetId, file, { ...options, ...watch }),
    );
    if (!report) return;
    this.since ??= report.seq;
    const prints = (own?: ImportReport): Map<string, string> =>
      new Map(
        [...(own?.conflicts ?? []), ...(own?.newer ?? [])].map((cell) => [
          cellName(cell),
          JSON.stringify([cell.keys, cell.field, cell.saved, cell.value]),
        ]),
      );
    const [then, now] = [prints(before?.report), prints(report)];
    const kept = [...choices.cells].filter(([name]) => now.has(name) && now.get(name) === then.get(name));
    // A value that was saved after the preview is always asked about.
    const own = setback ? [] : ownChoices(report);
    this.idempotencyKey = randomId();
    this.state.setState({
      preview: { report, options: { ...options, since: this.since, seen: report.seq } },
      choices: { cells: new Map([...own, ...kept]) },
    });
  }

  /** With `all`, it also holds for the conflicts that the report does not list. */
  settle(cells: readonly CellChange[], side: ConflictSide, all = false): void {
    const { choices } = this.state.getState();
    const chosen = new Map([...choices.cells, ...cells.map((cell) => [cellName(cell), side] as const)]);
    this.idempotencyKey = randomId();
    this.state.setState({ choices: { cells: chosen, others: all ? side : choices.others } });
  }

  /** Undefined if it is not known to have been imported. */
  async confirm(): Promise<ImportReport | undefined> {
    const { file, preview, choices, reading } = this.state.getState();
    if (!file || !preview) return undefined;
    const chosen = (side: ConflictSide): string[] =>
      [...choices.cells].flatMap(([name, own]) => (own === side ? [name] : []));
    const { idempotencyKey } = this;
    const options = {
      ...preview.options,
      mine: chosen("mine"),
      theirs: chosen("theirs"),
      conflicts: choices.others,
      idempotencyKey,
    };
    this.state.setState({ setback: undefined });
    const report = await this.transfer.run((client, watch) =>
      client.importFile(this.datasetId, file, { ...options, ...watch }),
    );
    const { failure } = this.transfer.state.getState();
    if (isUnanswered(failure)) this.state.setState({ setback: "unanswered" });
    else if (failure instanceof WriteBackError && failure.details?.cellConflicts)
      await this.read(reading, "overtaken");
    return report;
  }
}
