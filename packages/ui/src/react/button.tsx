import {
  type ComponentProps,
  type KeyboardEvent,
  type MouseEvent,
  type ReactElement,
  useEffect,
  useState,
} from "react";

/** Longer than a double click, and shorter than reading a warning. */
const CONFIRM_AFTER_MS = 500;

export interface ButtonProps extends ComponentProps<"button"> {
  variant?: "outline" | "primary" | "danger" | "link";
  /** Ignores clicks and shows a spinner. Unlike `disabled`, it keeps the keyboard's focus. */
  busy?: boolean;
  /**
   * It confirms a warning that has just appeared, so it must not take the press that brought the warning up: it
   * ignores a double click, a held Enter, and any press for a moment. A new text starts that moment again.
   * Default: true for `danger`.
   */
  confirms?: boolean | string;
}

function useIsTooSoon(confirms: boolean | string): boolean {
  const [seen, setSeen] = useState<boolean | string>(false);
  useEffect(() => {
    if (!confirms) return;
    const timer = setTimeout(() => setSeen(confirms), CONFIRM_AFTER_MS);
    return () => {
      clearTimeout(timer);
      setSeen(false);
    };
  }, [confirms]);
  return Boolean(confirms) && seen !== confirms;
}

/** An Enter that is held down presses again and again. */
export function ignoreHeldEnter(event: KeyboardEvent): void {
  if (event.key === "Enter" && event.repeat && !(event.target instanceof HTMLTextAreaElement))
    event.preventDefault();
}

export function Button(props: ButtonProps): ReactElement {
  const { variant = "outline", busy, confirms = variant === "danger", onClick, children, ...rest } = props;
  const ignoring = useIsTooSoon(confirms) || busy;

  function click(event: MouseEvent<HTMLButtonElement>): void {
    if (ignoring || (confirms && event.detail > 1)) event.preventDefault();
    else onClick?.(event);
  }

  return (
    <button
      type="button"
      className={`tk-button tk-button-${variant}`}
      aria-disabled={ignoring || undefined}
      onClick={click}
      onKeyDown={confirms ? ignoreHeldEnter : undefined}
      {...rest}
    >
      {busy && <span className="tk-spinner" aria-hidden="true" />}
      {children}
    </button>
  );
}
