import { resolveFormatting, type SheetZone, vizPlacement } from "@trexkit/host";
import { type CSSProperties, type ReactElement, useEffect, useRef, useState } from "react";
import { Tooltip } from "../sheets/tooltip";
import { useWorkbench } from "../state/store";
import { ExtensionView } from "./extension-view";

/** A sheet that a viz extension draws, with the tooltip that it asks for. */
export function VizView({ zone }: { zone: SheetZone }): ReactElement {
  const { host, environment } = useWorkbench();
  const { session, tooltip } = host;
  const element = useRef<HTMLDivElement>(null);
  const [placement] = useState(() => vizPlacement(session.sheet(zone.sheet)));
  const view = session.view(zone.sheet);
  const { color, background } = resolveFormatting(session.formattingOf(zone.sheet));
  const isOurs = tooltip?.frame.extension.zone === placement;
  const page = isOurs ? element.current?.querySelector("iframe")?.getBoundingClientRect() : undefined;

  useEffect(() => {
    if (!isOurs) return;
    // This page sees the pointer move only once it has left the extension's frame.
    const hide = (): void => host.showTooltip(undefined);
    document.addEventListener("pointermove", hide);
    return () => document.removeEventListener("pointermove", hide);
  }, [host, isOurs]);

  return (
    <div
      ref={element}
      className="viz"
      data-sheet={zone.sheet}
      style={{ color, "--paper": background } as CSSProperties}
    >
      <ExtensionView zone={placement} title={zone.title ?? zone.sheet} />
      {tooltip && page && (
        <Tooltip
          view={view}
          mark={tooltip.mark}
          locale={environment.locale}
          x={page.x + tooltip.x}
          y={page.y + tooltip.y}
        />
      )}
    </div>
  );
}
