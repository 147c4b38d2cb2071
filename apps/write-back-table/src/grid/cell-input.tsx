import {
  type ClipboardEvent,
  type CSSProperties,
  type KeyboardEvent,
  type ReactElement,
  type RefObject,
  useLayoutEffect,
} from "react";
import { useStore } from "zustand";
import type { GridController } from "../editing/grid-controller";
import { readClipboard, writeClipboard } from "../model/clipboard";
import { copy, enter, paste } from "../model/commands";
import { rangeOf } from "../model/range";
import { entryText, type Sheet } from "../model/sheet";
import { t } from "../texts";
import { cellName, cellState } from "./cell-note";
import type { Keys } from "./keys";

/** The key code of every key that an input method takes, also of the Enter that ends its composition in Safari. */
const INPUT_METHOD = 229;

interface CellInputProps {
  grid: GridController;
  keys: Keys;
  sheet: Sheet;
  input: RefObject<HTMLTextAreaElement | null>;
  /** The active cell's place and width. */
  place: CSSProperties;
  /** Scrolls to the active cell. */
  reveal(): void;
}

/**
 * Lies over the active cell and always has the focus, with the cell's text selected. So typing overwrites, an input
 * method composes in place from its first key, and the clipboard's events arrive without any permission.
 */
export function CellInput({ grid, keys, sheet, input, place, reveal }: CellInputProps): ReactElement {
  const { cursor, typing } = useStore(grid.state);
  const { active } = cursor;
  const text = sheet.text(active);
  const field = sheet.address(active)?.field;
  const locked = sheet.lock(active) !== undefined;
  const options =
    field?.type === "boolean" ? [true, false].map((value) => entryText(field, { value })) : field?.options;

  useLayoutEffect(() => {
    const box = input.current;
    if (!box) return;
    const wanted = typing ? grid.typed : text;
    if (box.value !== wanted) box.value = wanted;
    // While a cell is open, its selection belongs to the person and their input method.
    if (!typing) box.setSelectionRange(0, box.value.length);
  });

  function onInput({ value }: HTMLTextAreaElement): void {
    if (grid.state.getState().typing) grid.typed = value;
    else if (grid.open("replace", value)) reveal();
  }

  function onKeyDown(event: KeyboardEvent<HTMLTextAreaElement>): void {
    if (event.nativeEvent.isComposing || event.keyCode === INPUT_METHOD) return;
    const box = event.currentTarget;
    if (event.key === "Enter" && event.altKey && typing) {
      box.setRangeText("\n", box.selectionStart, box.selectionEnd, "end");
      onInput(box);
    } else if (!keys.press(event)) return;
    else if (event.key === "F2" && !typing) box.setSelectionRange(box.value.length, box.value.length);
    event.preventDefault();
  }

  function onCopy(event: ClipboardEvent): void {
    if (typing) return;
    event.preventDefault();
    writeClipboard(event.clipboardData, copy(sheet, rangeOf(cursor)));
    if (event.type === "cut") grid.run((own, range) => enter(own, range, ""));
  }

  function onPaste(event: ClipboardEvent): void {
    const block = readClipboard(event.clipboardData);
    if (typing && (field?.type === "text" || !block)) return;
    const [only, ...others] = block?.flat() ?? [];
    event.preventDefault();
    if (!block) grid.warn(t("noText"));
    // A single cell comes with a line break, which the open cell should not get.
    else if (typing && others.length === 0) document.execCommand("insertText", false, only);
    else grid.run((own, range) => paste(own, range, block));
  }

  const layer = sheet.isTotal(active) ? "grid-cursor grid-over-totals" : "grid-cursor";
  return (
    <div className={layer} style={place} data-typing={typing}>
      <textarea
        ref={input}
        rows={typing && field?.multiline ? 3 : 1}
        wrap={field?.multiline ? "soft" : "off"}
        spellCheck={false}
        autoComplete="off"
        autoCapitalize="off"
        aria-label={cellName(sheet, active)}
        aria-controls="grid"
        aria-describedby="cell-note grid-keys"
        aria-readonly={locked || undefined}
        aria-invalid={cellState(sheet, active) === "bad" || undefined}
        onInput={(event) => onInput(event.currentTarget)}
        onKeyDown={onKeyDown}
        onCopy={onCopy}
        onCut={onCopy}
        onPaste={onPaste}
        onBlur={() => grid.commit()}
      />
      {options && !locked && !typing && (
        <span className="grid-options">
          <select
            tabIndex={-1}
            aria-label={t("options", { options: field?.name ?? "" })}
            value={text}
            onChange={({ target }) => {
              grid.run((own) => enter(own, rangeOf({ active, corner: active }), target.value));
              input.current?.focus({ preventScroll: true });
            }}
          >
            {["", ...options].map((option) => (
              <option key={option} value={option}>
                {option}
              </option>
            ))}
          </select>
        </span>
      )}
    </div>
  );
}
