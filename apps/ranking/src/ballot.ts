import {
  currentReference,
  isObject,
  type NewestWins,
  newestWins,
  onSheetEvent,
  readColumns,
  readSelection,
  readSummary,
  requireFields,
  TableauFailure,
  zoneIdentity,
} from "@trexkit/api-client/tableau";
import { WriteBackError } from "@trexkit/api-client/write-back";
import { type Connection, type ConnectionState, connectionTo } from "@trexkit/editing";
import type { Tone } from "@trexkit/ui";
import { currentLocale, explanationText, readableName, safeStorage } from "@trexkit/ui/core";
import { explainServerError, newRequestKey, readAllRecords, refreshAfterWrite } from "@trexkit/write-back-ui";
import { createStore, type StoreApi } from "zustand";
import { appendNew, type Item, readItems, type SheetItems } from "./items";
import { ITEM_LIMIT, type RankingSettings } from "./settings";
import { t } from "./texts";
import { type Layout, layoutOf, replacement, type Slot, toVotes, type Vote } from "./votes";

/** An order that is not submitted yet, with the stored ranking that it will replace. */
interface Draft {
  items: Item[];
  replaces: Slot[];
  requestKey: string;
}

interface Loaded {
  layout: Layout;
  username: string;
  /** The person's stored ranking. */
  mine: Vote[];
  /** Of the item and of each column beside it. */
  headings: string[];
}

export interface BallotState {
  loaded?: Loaded;
  failure?: unknown;
  selectionFailure?: unknown;
  /** Selected marks, in the order that they joined the selection. */
  selected: Item[];
  /** Removed from the list while still selected. */
  dismissed: string[];
  details: SheetItems["details"];
  draft?: Draft;
  /** The selection and the details have not been read since the ranking was. */
  reading?: boolean;
  submitting: boolean;
  notice?: { tone: Tone; text: string };
}

const EMPTY: BallotState = { selected: [], dismissed: [], details: new Map(), submitting: false };
const storage = safeStorage("sessionStorage");
/** Keeps drafts through a change of settings where storage is blocked. */
const drafts = new Map<string, Draft | undefined>();

function isDraft(value: unknown): value is Draft {
  return (
    isObject(value) &&
    Array.isArray(value.items) &&
    Array.isArray(value.replaces) &&
    typeof value.requestKey === "string"
  );
}

/** What the person has ordered or submitted, followed by the other selected marks. */
export function listedItems({ loaded, draft, selected, dismissed }: BallotState): Item[] {
  const kept = draft?.items ?? loaded?.mine.map(({ item }) => item) ?? [];
  return appendNew(
    kept,
    selected.filter(({ id }) => !dismissed.includes(id)),
  );
}

/** One person's ranking: reading it, changing it and submitting it. */
export class Ballot {
  readonly state: StoreApi<BallotState> = createStore<BallotState>(() => EMPTY);
  readonly connection: Connection;
  private newestReads: Promise<unknown> | undefined;

  readonly loading: NewestWins = newestWins(() => this.load(), {
    onValue: (loaded) => {
      const key = this.draftKey(loaded);
      const draft = drafts.has(key) ? drafts.get(key) : storage.read(key);
      this.state.setState({
        loaded,
        failure: undefined,
        reading: true,
        draft: isDraft(draft) ? draft : undefined,
      });
      void this.readSheet();
    },
    onError: (failure) => this.state.setState({ failure }),
  });

  readonly selection: NewestWins = newestWins(
    async () => this.itemsOf(await readSelection(this.settings.sheet)),
    {
      onValue: (read) => this.select(read),
      onError: (selectionFailure) => this.state.setState({ selectionFailure }),
    },
  );

  /** A ranking that comes back has items that are not selected. Without their columns it is still usable. */
  private readonly details: NewestWins = newestWins(
    async (signal) =>
      this.itemsOf(
        this.settings.columns.length > 0 ? [await readSummary(this.settings.sheet, { signal })] : [],
      ),
    { onValue: ({ details }) => this.state.setState({ details }), onError: () => undefined },
  );

  constructor(readonly settings: RankingSettings) {
    this.connection = connectionTo(settings);
  }

  /** Returns the way to stop. */
  start(): () => void {
    const reads = [this.loading, this.selection, this.details];
    const stops = reads.map((read) => read.cancel);
    const follow = (connection: ConnectionState): void => {
      if (connection.status === "signed-in") void this.loading.run();
      if (connection.status !== "signed-out" || connection.expired) return;
      for (const read of reads) read.cancel();
      this.state.setState(EMPTY, true);
    };
    try {
      const { sheet } = this.settings;
      stops.push(onSheetEvent(sheet, "selection", () => void this.selection.run()));
      for (const event of ["filter", "data"] as const) {
        stops.push(onSheetEvent(sheet, event, () => void this.readSheet()));
      }
      stops.push(this.connection.state.subscribe(follow));
      follow(this.connection.state.getState());
    } catch (failure) {
      this.state.setState({ failure });
    }
    return () => {
      for (const stop of stops) stop();
    };
  }

  reorder(items: Item[]): void {
    const state = this.state.getState();
    if (state.submitting) return;
    const removed = listedItems(state).filter(({ id }) => !items.some((item) => item.id === id));
    this.state.setState({
      dismissed: [...state.dismissed, ...removed.map(({ id }) => id)],
      notice: undefined,
    });
    this.keep({ ...(state.draft ?? this.freshDraft()), items });
  }

  discard(): void {
    if (this.state.getState().submitting) return;
    this.state.setState({ dismissed: [], notice: undefined });
    this.keep(undefined);
  }

  async submit(): Promise<void> {
    const state = this.state.getState();
    const { least, most, refreshSheets } = this.settings;
    const items = listedItems(state);
    if (!state.loaded || state.submitting) return;
    if (items.length < least) return this.tell("warning", t("tooFew", { least }));
    if (items.length > most) return this.tell("warning", t("tooMany", { most, count: items.length - most }));
    const { layout } = state.loaded;
    const draft = { ...(state.draft ?? this.freshDraft()), items };
    this.keep(draft);
    this.state.setState({ submitting: true, notice: undefined });
    try {
      const changes = replacement(items, draft.replaces, layout);
      const { records } = await this.connection.call((client) =>
        client.applyChanges(layout.dataset.id, changes, { idempotencyKey: draft.requestKey }),
      );
      const { username } = state.loaded;
      const mine = items.map((item, index) => ({
        id: "",
        version: 0,
        ...records[index],
        item,
        username,
        rank: index + 1,
      }));
      this.state.setState({ loaded: { ...state.loaded, mine } });
      this.keep(undefined);
      this.tell("success", t("submitted"));
      void refreshAfterWrite(refreshSheets).then(
        (staleness) => staleness && this.tell("warning", `${t("submitted")} ${staleness}`),
      );
    } catch (error) {
      await this.explainRefusal(error, items);
    }
    this.state.setState({ submitting: false });
  }

  private async readSheet(): Promise<void> {
    const reads = Promise.all([this.selection.run(), this.details.run()]);
    this.newestReads = reads;
    await reads;
    if (this.newestReads === reads) this.state.setState({ reading: false });
  }

  private async explainRefusal(error: unknown, items: Item[]): Promise<void> {
    const outdated =
      error instanceof WriteBackError && ["ERR_CONFLICT", "ERR_IDEMPOTENCY_KEY_REUSED"].includes(error.code);
    if (!outdated)
      return this.tell(
        "error",
        `${t("kept")} ${explanationText(explainServerError(error, this.connection.host))}`,
      );
    await this.loading.run();
    this.keep({ ...this.freshDraft(), items });
    this.tell("warning", t("outdated"));
  }

  private async load(): Promise<Loaded> {
    const { datasetId, sheet, item, columns } = this.settings;
    const [dataset, identity, present] = await Promise.all([
      this.connection.call((client) => client.getDataset(datasetId)),
      this.connection.call((client) => client.me()),
      readColumns(sheet).catch(() => []),
    ]);
    requireFields(present, [item, ...columns]);
    const layout = layoutOf(dataset, this.settings);
    if (!layout)
      throw new TableauFailure("missing-field", "The dataset has lost its Item or Label field.", "Item");
    const { username } = identity;
    const mine = toVotes(await readAllRecords(this.connection, dataset, { username }), layout);
    const headings = [item, ...columns].map((field) => readableName(currentReference(present, field)));
    return { layout, username, mine, headings };
  }

  private itemsOf(tables: Parameters<typeof readItems>[0]): SheetItems {
    const field = this.state.getState().loaded?.layout.item;
    return field
      ? readItems(tables, field, this.settings, currentLocale())
      : { items: [], details: new Map() };
  }

  private select({ items, details }: SheetItems): void {
    if (items.length > ITEM_LIMIT) {
      this.tell("warning", t("tooManyMarks", { limit: ITEM_LIMIT }));
      return;
    }
    const state = this.state.getState();
    const ids = new Set(items.map(({ id }) => id));
    const selected = appendNew(
      state.selected.filter(({ id }) => ids.has(id)),
      items,
    );
    const joined = selected.some(({ id }) => !state.selected.some((item) => item.id === id));
    this.state.setState({
      selected,
      dismissed: state.dismissed.filter((id) => ids.has(id)),
      details: new Map([...details, ...state.details]),
      selectionFailure: undefined,
      notice: joined ? undefined : state.notice,
    });
  }

  private freshDraft(): Draft {
    const replaces = (this.state.getState().loaded?.mine ?? []).map(({ id, version, rank }) => ({
      id,
      version,
      rank,
    }));
    return { items: [], replaces, requestKey: newRequestKey() };
  }

  private draftKey({ layout, username }: Loaded): string {
    return `trexkit.ranking.1 ${layout.dataset.id} ${zoneIdentity()} ${username}`;
  }

  private keep(draft: Draft | undefined): void {
    const { loaded } = this.state.getState();
    if (!loaded) return;
    drafts.set(this.draftKey(loaded), draft);
    storage.write(this.draftKey(loaded), draft);
    this.state.setState({ draft });
  }

  private tell(tone: Tone, text: string): void {
    this.state.setState({ notice: { tone, text } });
  }
}
