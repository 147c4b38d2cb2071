import { Button, ignoreHeldEnter, Notice } from "@trexkit/ui";
import {
  type FormEvent,
  type ReactElement,
  type ReactNode,
  useId,
  useLayoutEffect,
  useRef,
  useState,
} from "react";
import { failureText } from "../common/server";
import { announce } from "./announcer";
import { focusHeading } from "./page";

export interface ModalProps {
  title: string;
  onClose(): void;
  children: ReactNode;
}

/** Without `onClose`, Escape does not dismiss it. */
export function Modal({ title, onClose, children }: Partial<ModalProps>): ReactElement {
  const id = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    return () => {
      element?.close();
      // The button that opened it may have gone with its row.
      setTimeout(() => document.activeElement === document.body && focusHeading());
    };
  }, []);
  return (
    <dialog
      ref={dialog}
      className="con-modal"
      aria-labelledby={id}
      onClose={onClose ?? (() => dialog.current?.showModal())}
    >
      <h2 id={id}>{title}</h2>
      {children}
    </dialog>
  );
}

/** A dialog that only shows something. */
export function InfoDialog({ children, ...modal }: ModalProps): ReactElement {
  return (
    <Modal {...modal}>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <div className="con-modal-body tk-stack" tabIndex={0}>
        {children}
      </div>
      <div className="tk-dialog-footer">
        <div className="tk-actions">
          <Button onClick={modal.onClose}>Close</Button>
        </div>
      </div>
    </Modal>
  );
}

export interface Outcome {
  /** Reads again what the dialog may have changed. */
  onChanged?(): Promise<void>;
  onClose(): void;
}

export interface FormDialogProps extends ModalProps, Outcome {
  /** The button's word. */
  verb: string;
  danger?: boolean;
  /** It can be submitted with nothing typed, so the click that opened it must not. `danger` implies this. */
  confirms?: boolean;
  /** Resolves with what to announce. After a rejection the dialog stays, with all that was typed. */
  onSubmit(): Promise<string>;
}

export function FormDialog(props: FormDialogProps): ReactElement {
  const { title, verb, danger, confirms, onSubmit, onChanged, onClose, children } = props;
  const [busy, setBusy] = useState(false);
  const [refusal, setRefusal] = useState<string>();

  async function submit(event: FormEvent): Promise<void> {
    event.preventDefault();
    if (busy) return;
    setBusy(true);
    setRefusal(undefined);
    try {
      const done = await onSubmit();
      await onChanged?.();
      onClose();
      announce(done);
    } catch (error) {
      setRefusal(failureText(error));
      setBusy(false);
    }
  }

  return (
    <Modal title={title} onClose={onClose}>
      <form onSubmit={submit} onKeyDown={ignoreHeldEnter} noValidate>
        <div className="con-modal-body tk-stack">{children}</div>
        <div className="tk-dialog-footer">
          {refusal && <Notice tone="error">{refusal}</Notice>}
          <div className="tk-actions">
            <Button onClick={onClose}>Cancel</Button>
            <Button
              type="submit"
              variant={danger ? "danger" : "primary"}
              confirms={danger || confirms}
              busy={busy}
            >
              {verb}
            </Button>
          </div>
        </div>
      </form>
    </Modal>
  );
}

export interface Dialogs {
  /** Put it in the page. */
  dialog: ReactNode;
  /** Makes a click handler that opens a dialog. */
  opens(draw: (outcome: Outcome) => ReactNode): () => void;
}

export function useDialog(onChanged?: Outcome["onChanged"]): Dialogs {
  const [open, setOpen] = useState<{ draw(outcome: Outcome): ReactNode }>();
  return {
    dialog: open?.draw({ onChanged, onClose: () => setOpen(undefined) }),
    opens: (draw) => () => setOpen({ draw }),
  };
}
