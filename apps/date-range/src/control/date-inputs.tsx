import { type FocusEvent, type ReactElement, useState } from "react";
import { type Range, sameRange } from "../range/rule";
import type { DateStyle } from "../settings";
import type { Side } from "../sync/bounds";
import { t } from "../texts";
import { dayText } from "../words";
import { centuryNote, type Drafts, readTyped, type TypingError } from "./typed-range";

export const MESSAGE_ID = "message";

export interface Typing {
  drafts: Drafts;
  error?: TypingError;
  /** What was guessed in reading the typed range, for as long as that is shown. */
  note?: string;
  type(side: Side, text: string): void;
  /** Hands on what was typed, and returns the range that now stands. Unusable text stays, with an error. */
  commit(): Range | undefined;
  discard(): void;
}

/** What is being typed survives a change made elsewhere. A new `generation` drops it. */
export function useTyping(shown: Range, generation: number, onRange: (range: Range) => void): Typing {
  const [state, setState] = useState<{ generation: number; drafts: Drafts; error?: TypingError }>();
  const [read, setRead] = useState<{ range: Range; note?: string }>();
  const current = state?.generation === generation ? state : undefined;
  const drafts = current?.drafts ?? {};
  return {
    drafts,
    error: current?.error,
    note: read && sameRange(read.range, shown) ? read.note : undefined,
    type: (side, text) => setState({ generation, drafts: { ...drafts, [side]: text } }),
    discard: () => setState(undefined),
    commit() {
      if (!current) return shown;
      const result = readTyped(drafts, shown);
      if ("message" in result) {
        setState({ ...current, error: result });
        return undefined;
      }
      setState(undefined);
      setRead({ range: result, note: centuryNote(drafts) });
      onRange(result);
      return result;
    },
  };
}

interface Props {
  range: Range;
  dateStyle: DateStyle;
  typing: Typing;
}

export function DateInputs({ range, dateStyle, typing }: Props): ReactElement {
  // Tabbing from the start to the end applies nothing: the pair may be backwards until both are typed.
  function leave({ relatedTarget, currentTarget }: FocusEvent): void {
    if (!currentTarget.parentElement?.contains(relatedTarget)) typing.commit();
  }

  function input(side: Side): ReactElement {
    const day = range[side];
    const invalid = typing.error?.side === side || undefined;
    return (
      <input
        className="tk-input"
        autoComplete="off"
        spellCheck={false}
        aria-label={t(side)}
        aria-invalid={invalid}
        aria-describedby={invalid && MESSAGE_ID}
        placeholder={t(side === "start" ? "noStart" : "noEnd")}
        title={day ? dayText(day) : undefined}
        value={typing.drafts[side] ?? (day ? dayText(day, dateStyle) : "")}
        onChange={(event) => typing.type(side, event.target.value)}
        onBlur={leave}
        onKeyDown={(event) => {
          if (event.nativeEvent.isComposing) return;
          if (event.key === "Enter") typing.commit();
          if (event.key !== "Escape" || Object.keys(typing.drafts).length === 0) return;
          // This Escape drops the typing. The next may close a dialog.
          event.stopPropagation();
          typing.discard();
        }}
      />
    );
  }

  return (
    <div className="dates">
      {input("start")}
      <span aria-hidden="true">–</span>
      {input("end")}
    </div>
  );
}
