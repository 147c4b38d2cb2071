import type { Dialog } from "@trexkit/host";
import { type PointerEvent, type ReactElement, useLayoutEffect, useRef, useState } from "react";
import { useWorkbench } from "../state/store";
import { Icon } from "../widgets/icons";
import { HostedFrame } from "./hosted-frame";

export function DialogWindow({ dialog }: { dialog: Dialog }): ReactElement {
  const host = useWorkbench((state) => state.host);
  const element = useRef<HTMLDialogElement>(null);
  const [offset, setOffset] = useState({ x: 0, y: 0 });
  const grip = useRef({ x: 0, y: 0 });
  const { extension } = dialog.opener;
  const close = (): void => host.closeDialog(dialog);

  useLayoutEffect(() => {
    const window = element.current;
    if (dialog.style === "modal") window?.showModal();
    else window?.show();
    window?.querySelector("iframe")?.focus();
    // Closing, unlike removal alone, hands the focus back.
    return () => window?.close();
  }, [dialog]);

  function grab(event: PointerEvent<HTMLElement>): void {
    grip.current = { x: event.clientX - offset.x, y: event.clientY - offset.y };
    event.currentTarget.setPointerCapture(event.pointerId);
  }

  function move(event: PointerEvent<HTMLElement>): void {
    if (!event.currentTarget.hasPointerCapture(event.pointerId)) return;
    const within = (at: number, size: number): number => Math.min(Math.max(at, 16), size - 16);
    setOffset({
      x: within(event.clientX, innerWidth) - grip.current.x,
      y: within(event.clientY, innerHeight) - grip.current.y,
    });
  }

  return (
    <dialog
      ref={element}
      className="dialog-window"
      aria-label={extension.zone.name}
      style={{ width: dialog.width, transform: `translate(${offset.x}px, ${offset.y}px)` }}
      onClose={close}
      onKeyDown={(event) => event.key === "Escape" && close()}
    >
      <div className="dialog-bar">
        <span onPointerDown={grab} onPointerMove={move}>
          {extension.zone.name}
        </span>
        <button type="button" aria-label="Close dialog" onClick={close}>
          <Icon name="close" />
        </button>
      </div>
      <div className="dialog-page" style={{ height: dialog.height }}>
        <HostedFrame extension={extension} dialog={dialog} />
      </div>
    </dialog>
  );
}
