import type { BrowsePage, BrowseQuery, Dataset, DatasetRecord } from "@trexkit/contract";
import { isNumeric, ownValue } from "@trexkit/dataset";
import { valueText } from "@trexkit/write-back-ui";
import DataTable, { type AjaxCallback, type AjaxData } from "datatables.net";
import { NONE, numberText, shortened, timeText } from "../common/format";

const NO_PAGE: BrowsePage = { records: [], total: 0, matching: 0 };

export interface RecordTableOptions {
  dataset: Dataset;
  deleted: boolean;
  /** Undefined after a failure, which the caller shows. */
  read(query: BrowseQuery): Promise<BrowsePage | undefined>;
  onHistory(record: DatasetRecord): void;
}

export interface RecordTable {
  /** Reads the same page again. */
  reload(): Promise<void>;
  destroy(): void;
}

interface Column {
  sort: string;
  title: string;
  className: string;
  text(record: DatasetRecord): string;
}

/** DataTables reads strings as HTML, so every name and value goes in as a node. */
function textNode(tag: "span" | "button", text: string, className = ""): HTMLElement {
  return Object.assign(document.createElement(tag), { textContent: text, className });
}

/** Names a record by its keys. */
export function recordName({ keys }: Dataset, { id, values }: DatasetRecord): string {
  return shortened(keys.map((key) => valueText(key, ownValue(values, key.name))).join(", "), 80) || id;
}

function columnsOf({ keys, fields }: Dataset, deleted: boolean): Column[] {
  const columns = [...keys, ...fields].map(
    (field, index): Column => ({
      sort: field.id,
      title: field.name,
      className: `${isNumeric(field.type) ? "con-number" : "con-value"}${index < keys.length ? " con-key" : ""}`,
      text: ({ values }) => shortened(valueText(field, ownValue(values, field.name))),
    }),
  );
  const verb = deleted ? "Deleted" : "Written";
  return [
    ...columns,
    {
      sort: "username",
      title: `${verb} by`,
      className: "con-short",
      text: ({ username }) => username ?? NONE,
    },
    { sort: "at", title: `${verb} at`, className: "con-short", text: ({ at }) => timeText(at) },
  ];
}

/** A dataset's records. The server searches, sorts and pages them. */
export function createRecordTable(container: HTMLElement, options: RecordTableOptions): RecordTable {
  const { dataset, deleted, read, onHistory } = options;
  const columns = columnsOf(dataset, deleted);
  const element = container.appendChild(document.createElement("table"));
  element.className = "con-table";
  element.setAttribute("aria-label", "Records");
  const header = element.createTHead().insertRow();
  for (const title of [
    ...columns.map(({ title }) => textNode("span", title)),
    textNode("span", "Commands", "tk-visually-hidden"),
  ]) {
    header.appendChild(document.createElement("th")).append(title);
  }

  function cellsOf(record: DatasetRecord): HTMLElement[] {
    const history = textNode("button", "History", "tk-button tk-button-link");
    history.setAttribute("aria-label", `History: ${recordName(dataset, record)}`);
    history.addEventListener("click", () => onHistory(record));
    return [...columns.map(({ text }) => textNode("span", text(record))), history];
  }

  let destroyed = false;
  async function fetchPage(
    { draw, start = 0, length, order, search }: AjaxData,
    show: AjaxCallback,
  ): Promise<void> {
    const sort = order?.[0] && columns[order[0].column]?.sort;
    const page = await read({
      start,
      length,
      sort,
      descending: order?.[0]?.dir === "desc",
      search: search?.value,
      deleted,
    });
    if (destroyed) return;
    const { records, total, matching } = page ?? NO_PAGE;
    show({ draw, recordsTotal: total, recordsFiltered: matching, data: records.map(cellsOf) });
    // The last page has lost its records since it was counted.
    if (records.length === 0 && matching > 0) table.page("last").draw("page");
  }

  const table = new DataTable(element, {
    serverSide: true,
    ajax: (request: object, show: AjaxCallback) => void fetchPage(request, show),
    columns: [
      // Left to itself, DataTables would label the sort button with the title's HTML source.
      ...columns.map(({ title, className }, data) => ({ data, className, ariaTitle: title, type: "string" })),
      { data: columns.length, className: "con-buttons", orderable: false, type: "string" },
    ],
    order: [],
    orderMulti: false,
    autoWidth: false,
    pageLength: 25,
    lengthMenu: [25, 100, 500],
    searchDelay: 250,
    formatNumber: numberText,
    layout: { topStart: "search", topEnd: "pageLength" },
    language: {
      search: "Search",
      lengthMenu: "_MENU_ on a page",
      info: "_START_–_END_ of _TOTAL_",
      infoEmpty: "No records",
      infoFiltered: "(_MAX_ in all)",
      emptyTable: "There is nothing to show.",
      zeroRecords: "No record matches.",
    },
  });

  return {
    reload: () => new Promise((resolve) => table.ajax.reload(() => resolve(), false)),
    destroy() {
      destroyed = true;
      // DataTables' own clean-up uses this selector, which Chromium 87 refuses.
      if (CSS.supports("selector(:not(a b))")) table.destroy(true);
      else container.replaceChildren();
    },
  };
}
