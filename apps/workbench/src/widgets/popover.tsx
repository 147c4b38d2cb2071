import { type ReactElement, type ReactNode, useEffect, useRef, useState } from "react";
import { Icon } from "./icons";

interface Props {
  className: string;
  label: string;
  /** What the closed button shows beside its caret. */
  summary?: string;
  children(close: () => void): ReactNode;
}

/** A button that discloses a panel, which closes on Escape and when the pointer or focus goes elsewhere. */
export function Popover({ className, label, summary, children }: Props): ReactElement {
  const [open, setOpen] = useState(false);
  const whole = useRef<HTMLDivElement>(null);
  const button = useRef<HTMLButtonElement>(null);

  useEffect(() => {
    if (!open) return;
    function dismiss(event: Event): void {
      if (event instanceof KeyboardEvent) {
        if (event.key !== "Escape") return;
        button.current?.focus();
      } else if (event.target instanceof Node && whole.current?.contains(event.target)) return;
      setOpen(false);
    }
    // A click inside an extension's frame reaches this page only as a blur.
    const types = ["pointerdown", "focusin", "keydown", "blur"];
    for (const type of types) window.addEventListener(type, dismiss);
    return () => {
      for (const type of types) window.removeEventListener(type, dismiss);
    };
  }, [open]);

  function close(): void {
    button.current?.focus();
    setOpen(false);
  }

  return (
    <div ref={whole} className={`popover ${className}`}>
      <button
        ref={button}
        type="button"
        aria-label={summary ? `${label}: ${summary}` : label}
        aria-expanded={open}
        onClick={() => setOpen(!open)}
      >
        {summary && <span>{summary}</span>}
        <Icon name="caret" />
      </button>
      {open && <div className="panel">{children(close)}</div>}
    </div>
  );
}
