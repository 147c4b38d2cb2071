import { dragRows } from "./drag-rows";
import { type Item, moveItem } from "./items";
import { t } from "./texts";

export interface Row {
  item: Item;
  rank: number;
  details: string[];
  /** Past the most items that may be submitted. */
  surplus: boolean;
}

export interface RankTable {
  show(rows: Row[]): void;
  destroy(): void;
}

function node(tag: string, text: string, attributes: Record<string, string> = {}): HTMLElement {
  const element = document.createElement(tag);
  element.textContent = text;
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return element;
}

function button(action: string, symbol: string, label: string): HTMLElement {
  return node("button", symbol, { type: "button", "data-action": action, "aria-label": label, title: label });
}

function cellsOf({ item, rank, details }: Row): HTMLElement[] {
  const name = { name: item.label };
  const grip = button("move", String(rank), t("move", { ...name, rank }));
  grip.setAttribute("aria-describedby", "rank-help");
  const actions = node("span", "", { class: "rank-actions" });
  actions.append(
    button("up", "↑", t("up", name)),
    button("down", "↓", t("down", name)),
    button("remove", "×", t("remove", name)),
  );
  return [grip, node("span", item.label), ...details.map((text) => node("span", text)), actions];
}

/** The cells after the rank and the item's name are aligned to the end. */
function rowOf(tag: "th" | "td", contents: HTMLElement[]): HTMLTableRowElement {
  const row = document.createElement("tr");
  contents.forEach((content, index) => {
    row.appendChild(node(tag, "", index > 1 ? { class: "rank-end" } : {})).append(content);
  });
  return row;
}

function destination(key: string, from: number, count: number): number | undefined {
  const moves: Record<string, number> = {
    ArrowUp: from - 1,
    ArrowDown: from + 1,
    PageUp: from - 10,
    PageDown: from + 10,
    Home: 0,
    End: count,
  };
  return moves[key];
}

/** The list that people order: by dragging with a mouse or a finger, by its buttons, or by keyboard. */
export function createRankTable(
  container: HTMLElement,
  headings: string[],
  onChange: (items: Item[], announcement: string) => void,
): RankTable {
  const element = container.appendChild(document.createElement("table"));
  element.className = "rank-table rank-list";
  const titles = [
    node("span", t("rank")),
    ...headings.map((text) => node("span", text)),
    node("span", t("actions"), { class: "tk-visually-hidden" }),
  ];
  element.createTHead().append(rowOf("th", titles));
  const body = element.createTBody();
  let rows: Row[] = [];
  let waiting: Row[] | undefined;
  let dragging = false;
  const rowElements = (): HTMLTableRowElement[] => Array.from(body.rows);
  const indexOf = (target: Element | null): number => rowElements().findIndex((row) => row.contains(target));

  function show(next: Row[]): void {
    // A redraw would take the row from under the pointer.
    waiting = dragging ? next : undefined;
    if (dragging) return;
    const focused = document.activeElement;
    const focusedAt = indexOf(focused);
    const focusedId = rows[focusedAt]?.item.id;
    rows = next;
    const { scrollX, scrollY } = window;
    const drawn = rows.map((row) => rowOf("td", cellsOf(row)));
    body.replaceChildren(...drawn);
    window.scrollTo(scrollX, scrollY);
    rows.forEach(({ surplus }, index) => void drawn[index]?.classList.toggle("rank-surplus", surplus));
    if (focusedAt < 0) return;
    const now = rows.findIndex(({ item }) => item.id === focusedId);
    const row = drawn[now < 0 ? Math.min(focusedAt, rows.length - 1) : now];
    row?.querySelector<HTMLElement>(`[data-action=${focused?.getAttribute("data-action")}]`)?.focus();
  }

  function move(from: number, to: number): void {
    const items = moveItem(
      rows.map(({ item }) => item),
      from,
      to,
    );
    const moved = rows[from]?.item;
    if (moved)
      onChange(items, t("moved", { name: moved.label, rank: items.indexOf(moved) + 1, count: items.length }));
  }

  const stopDragging = dragRows(body, {
    onStart() {
      dragging = true;
    },
    onEnd(from, to) {
      // Drawn only after the move, since `from` and `to` count the rows as they stood when the drag began.
      if (from !== to) move(from, to);
      dragging = false;
      // This also undoes a move that was not accepted.
      show(waiting ?? rows);
    },
  });

  element.addEventListener("keydown", (event) => {
    const from = indexOf(event.target as Element);
    const to = destination(event.key, from, rows.length);
    if (from < 0 || to === undefined || (event.target as HTMLElement).dataset.action !== "move") return;
    event.preventDefault();
    move(from, to);
  });
  element.addEventListener("click", (event) => {
    const from = indexOf(event.target as Element);
    const { action } = (event.target as HTMLElement).dataset;
    // A click anywhere on a row readies it for the keys.
    if (!action) rowElements()[from]?.querySelector("button")?.focus();
    if (action === "up" || action === "down") move(from, from + (action === "up" ? -1 : 1));
    if (action !== "remove") return;
    const rest = rows.filter((_, index) => index !== from).map(({ item }) => item);
    onChange(rest, t("removed", { name: rows[from]?.item.label ?? "" }));
  });

  return {
    show,
    destroy() {
      stopDragging();
      container.textContent = "";
    },
  };
}
