import { type Column, readColumns, sheetNames } from "@trexkit/api-client/tableau";
import { WriteBackError } from "@trexkit/api-client/write-back";
import type { Dataset, DatasetDefinition, DatasetMode, FieldDefinition } from "@trexkit/contract";
import { type Connection, connectionTo, OWN_SERVER, type ServerAddress } from "@trexkit/editing";
import { type Read, useRead } from "@trexkit/ui";
import { currentLocale, explanationText } from "@trexkit/ui/core";
import { useCallback, useEffect, useState } from "react";
import { useStore } from "zustand";
import type { DatasetLink } from "../server/link";
import { explainServerError } from "../server/server-errors";
import { dimensionsOf, keysFor } from "./key-draft";
import { mergeDraft } from "./merge-draft";
import { restoredIds } from "./removed-fields";
import {
  checkDraft,
  type DatasetDraft,
  type DraftCheck,
  isUnchanged,
  mappingsOf,
  newDataset,
  storedDataset,
} from "./setup";

export interface SetupDefaults {
  mode: DatasetMode;
  fields: FieldDefinition[];
}

export type DatasetShape = Pick<DatasetDefinition, "keys" | "fields">;

export interface Committed {
  link: DatasetLink;
  dataset: Dataset;
}

/** The state of a write-back extension's Configure dialog, which its sections draw and change. */
export interface Setup {
  address: ServerAddress;
  setAddress(address: ServerAddress): void;
  connection: Connection;
  sheet: string;
  setSheet(sheet: string): void;
  columns: Read<Column[]>;
  retryColumns(): void;
  /** Undefined until the author has signed in. */
  datasets: Read<Dataset[] | undefined>;
  retryDatasets(): void;
  /** Undefined while the saved dataset is still to be read, or is no longer on the server. */
  draft: DatasetDraft | undefined;
  change(change: Partial<DatasetDraft>): void;
  /** Without a dataset, begins a new one. */
  choose(dataset?: Dataset): void;
  /** Present after a refused save. */
  check: DraftCheck | undefined;
  /** What saving would do to a stored dataset. `commit` goes ahead only once the author has been shown this. */
  effects: string[] | undefined;
  refreshSheets: string[];
  setRefreshSheets(sheets: string[]): void;
  refreshOnOthersSaves: boolean;
  setRefreshOnOthersSaves(refresh: boolean): void;
  /**
   * Creates or alters the dataset. Resolves with the link to store, or with the reason why not.
   * An extension that makes its own keys, and maps none to the sheet, passes the `shape` of a new dataset.
   */
  commit(shape?: DatasetShape): Promise<Committed | string>;
}

const NO_COLUMNS: Column[] = [];

export function useSetup(saved: DatasetLink | undefined, defaults: SetupDefaults): Setup {
  const locale = currentLocale();
  const [address, setAddress] = useState<ServerAddress>(saved ?? OWN_SERVER);
  const [sheet, setSheet] = useState(saved?.sheet ?? sheetNames()[0] ?? "");
  const [chosenRefresh, setRefreshSheets] = useState(saved?.refreshSheets);
  const [refreshOnOthersSaves, setRefreshOnOthersSaves] = useState(saved?.refreshOnOthersSaves ?? false);
  const [fresh, setFresh] = useState(() => newDataset(defaults.mode, defaults.fields, locale));
  // Kept apart from the new one, so that a look at a stored dataset loses nothing that was typed.
  const [stored, setStored] = useState<DatasetDraft>();
  const [chosenId, setChosenId] = useState(saved?.datasetId);
  const [refused, setRefused] = useState(false);
  const [review, setReview] = useState<{ of: DatasetDraft; effects: string[] }>();

  const connection = connectionTo(address);
  const signedIn = useStore(connection.state, (state) => state.status === "signed-in");
  const [columns, retryColumns] = useRead(useCallback(() => readColumns(sheet), [sheet]));
  const [datasets, retryDatasets] = useRead(
    useCallback(
      async () => (signedIn ? connection.call((client) => client.listDatasets()) : undefined),
      [connection, signedIn],
    ),
  );
  const knownColumns = columns.status === "ok" ? columns.value : NO_COLUMNS;
  const listed = datasets.status === "ok" ? datasets.value?.find(({ id }) => id === chosenId) : undefined;

  useEffect(
    () => setFresh((draft) => ({ ...draft, keys: keysFor(dimensionsOf(knownColumns), draft.keys) })),
    [knownColumns],
  );
  // Keys without a saved mapping are matched to the columns, which may come later than the datasets.
  if (listed && stored?.stored?.id !== listed.id && columns.status !== "loading")
    setStored(storedDataset(listed, saved?.keys ?? [], knownColumns, locale, stored?.keys));

  const draft = chosenId === undefined ? fresh : stored?.stored?.id === chosenId ? stored : undefined;
  const refreshSheets = (chosenRefresh ?? [sheet]).filter((name) => sheetNames().includes(name));

  async function catchUp(id: string): Promise<string> {
    try {
      const now = await connection.call((client) => client.getDataset(id));
      setStored((typed) => (typed?.stored?.id === id ? mergeDraft(typed, now, locale) : typed));
      return "Someone else has changed this dataset, so your changes are not saved yet. Theirs are now shown with yours. Check them, and save again.";
    } catch (error) {
      return explanationText(explainServerError(error, connection.host));
    }
  }

  async function commit(shape?: DatasetShape): Promise<Committed | string> {
    if (!signedIn) return "Sign in to the server first.";
    if (!sheetNames().includes(sheet)) return "Choose a sheet of this dashboard.";
    if (!draft) return "Choose a dataset.";
    if (!draft.stored && knownColumns.length === 0)
      return "A new dataset takes its keys from the sheet's fields. Choose a sheet that shows data.";
    const { definition, refusal } = checkDraft(shape ? { ...draft, keys: [] } : draft, knownColumns, locale);
    setRefused(refusal !== undefined);
    if (refusal) return refusal;
    const patch = {
      name: definition.name,
      fields: definition.fields,
      restore: restoredIds(draft),
      revision: draft.stored?.revision,
    };
    try {
      if (draft.stored && !isUnchanged(draft, locale) && review?.of !== draft) {
        const { id } = draft.stored;
        const effects = await connection.call((client) => client.previewUpdate(id, patch));
        setReview({ of: draft, effects: effects.map(({ message }) => message) });
        if (effects.length > 0)
          return "This changes the dataset on every dashboard that uses it. Save again to go ahead.";
      }
      const dataset = await connection.call(async (client) => {
        if (!draft.stored) return client.createDataset({ ...definition, ...shape });
        if (isUnchanged(draft, locale)) return draft.stored;
        return client.updateDataset(draft.stored.id, patch);
      });
      const keys = shape ? [] : mappingsOf(dataset, draft.keys, knownColumns);
      // Should Tableau now refuse the settings, the next try must not create the dataset or its fields again.
      const { rights } = draft;
      const next = { ...storedDataset(dataset, keys, knownColumns, locale), rights };
      setStored(next);
      setChosenId(dataset.id);
      if (rights)
        setStored({
          ...next,
          rights: await connection.call(({ admin }) => admin.setRights(dataset.id, rights)),
        });
      const { server, site } = address;
      return {
        dataset,
        link: {
          server,
          site,
          sheet,
          datasetId: dataset.id,
          keys,
          refreshSheets,
          ...(refreshOnOthersSaves && { refreshOnOthersSaves }),
        },
      };
    } catch (error) {
      setReview(undefined);
      retryDatasets();
      if (error instanceof WriteBackError && error.code === "ERR_DATASET_CHANGED" && draft.stored)
        return catchUp(draft.stored.id);
      if (error instanceof WriteBackError && error.code === "ERR_RIGHTS_CHANGED")
        return "Someone has changed who can read and write since this dialog opened. Cancel, and open it again.";
      return explanationText(explainServerError(error, connection.host));
    }
  }

  return {
    address,
    setAddress(next) {
      setAddress(next);
      setStored(undefined);
    },
    connection,
    sheet,
    setSheet,
    columns,
    retryColumns,
    datasets,
    retryDatasets,
    draft,
    change: (change) => draft && (draft.stored ? setStored : setFresh)({ ...draft, ...change }),
    choose: (dataset) => setChosenId(dataset?.id),
    effects: review && review.of === draft ? review.effects : undefined,
    check: refused && draft ? checkDraft(draft, knownColumns, locale) : undefined,
    refreshSheets,
    setRefreshSheets,
    refreshOnOthersSaves,
    setRefreshOnOthersSaves,
    commit,
  };
}
