import { type Dialog, type Extension, FRAME_WITHOUT_STORAGE } from "@trexkit/host";
import { type ReactElement, useLayoutEffect, useRef } from "react";
import { useWorkbench } from "../state/store";

interface Props {
  extension: Extension;
  dialog?: Dialog;
}

/** An iframe whose messages the host answers. */
export function HostedFrame({ extension, dialog }: Props): ReactElement {
  const host = useWorkbench((state) => state.host);
  const iframe = useRef<HTMLIFrameElement>(null);
  const url = dialog?.url ?? extension.url;
  const { name } = extension.zone;

  useLayoutEffect(() => {
    const page = iframe.current?.contentWindow;
    const { origin } = new URL(url);
    let target = origin;
    const frame = host.connect(extension, (message) => page?.postMessage(message, target), dialog);
    frame.size = () => ({
      width: iframe.current?.clientWidth ?? 0,
      height: iframe.current?.clientHeight ?? 0,
    });
    function listen(event: MessageEvent): void {
      // A sandboxed dialog that skips the sandbox's wrapper page has no origin, and only "*" reaches it.
      const isOpaque = dialog !== undefined && event.origin === "null";
      if (event.source !== page || !(event.origin === origin || isOpaque)) return;
      target = isOpaque ? "*" : origin;
      void host.receive(frame, event.data);
    }
    window.addEventListener("message", listen);
    return () => {
      window.removeEventListener("message", listen);
      host.disconnect(frame);
    };
  }, [host, extension, dialog, url]);

  const page = {
    ref: iframe,
    src: url,
    name: host.quirks.blockedStorage ? FRAME_WITHOUT_STORAGE : undefined,
  };
  return dialog ? (
    <iframe {...page} title={`${name} dialog`} data-dialog-of={name} />
  ) : (
    <iframe {...page} title={name} data-extension={name} />
  );
}
