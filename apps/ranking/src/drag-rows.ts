import Sortable from "sortablejs";

export interface DragListener {
  onStart(): void;
  /** The rows may stand in any order by now, so draw them again. */
  onEnd(from: number, to: number): void;
}

function isByFinger(event: Event): boolean {
  return "touches" in event || (event as PointerEvent).pointerType === "touch";
}

/** Outside its table's layout, the copy under the pointer needs to be told its cells' widths. */
function copyWidths(row: Element, copy: Element | null | undefined): void {
  Array.from(copy?.children ?? []).forEach((cell, index) => {
    (cell as HTMLElement).style.width = `${row.children[index]?.getBoundingClientRect().width}px`;
  });
}

/** Sortable looks for the pointer only now and then, and only over the list. A row goes where it was let go. */
function placeOf(body: HTMLTableSectionElement, release: Event | undefined): number | undefined {
  if (!release || release.type.endsWith("cancel")) return undefined;
  const y = ((release as TouchEvent).changedTouches?.[0] ?? (release as MouseEvent)).clientY;
  const above = Array.from(body.rows).filter((row) => row.getBoundingClientRect().bottom <= y);
  return Math.min(above.length, body.rows.length - 1);
}

/** Lets a mouse drag a row, and a finger its first cell: elsewhere a finger scrolls. Returns the way to stop. */
export function dragRows(body: HTMLTableSectionElement, { onStart, onEnd }: DragListener): () => void {
  const sortable = Sortable.create(body, {
    handle: "td:not(:last-child)",
    filter: (event) => isByFinger(event) && !(event.target as Element).closest("td:first-child"),
    preventOnFilter: false,
    direction: "vertical",
    // The browser's own dragging knows no fingers, and Tableau's page would get its events too.
    forceFallback: true,
    fallbackTolerance: 3,
    ghostClass: "rank-moving",
    fallbackClass: "rank-copy",
    scrollSensitivity: 40,
    scrollSpeed: 15,
    onStart({ item }) {
      copyWidths(item, Sortable.ghost);
      onStart();
    },
    // Sortable's types leave out `originalEvent`.
    onEnd({ oldIndex = 0, originalEvent }: Sortable.SortableEvent & { originalEvent?: Event }) {
      onEnd(oldIndex, placeOf(body, originalEvent) ?? oldIndex);
      // Sortable swallows the click that ends a drag. Where none comes, that would be the next one, on Submit.
      body.click();
    },
  });
  return () => sortable.destroy();
}
