import { DEFAULT_DASHBOARD_SIZE, resolveFormatting, type Zone } from "@trexkit/host";
import { type CSSProperties, type ReactElement, useLayoutEffect, useRef } from "react";
import { FilterControl } from "./controls/filter-control";
import { ParameterControl } from "./controls/parameter-control";
import { ExtensionView } from "./extensions/extension-view";
import { VizView } from "./extensions/viz-view";
import { ServerSheet } from "./server-mode/server-sheet";
import { SheetView } from "./sheets/sheet-view";
import { useWorkbench } from "./state/store";
import { ZoneBoundary } from "./widgets/zone-boundary";

function ZoneContent({ zone }: { zone: Zone }): ReactElement {
  const { host, dashboard } = useWorkbench();
  switch (zone.type) {
    case "sheet":
      if (host.session.sheet(zone.sheet).type === "viz") return <VizView zone={zone} />;
      return dashboard.serverMode ? <ServerSheet zone={zone} /> : <SheetView zone={zone} />;
    case "filter":
      return <FilterControl zone={zone} />;
    case "parameter":
      return <ParameterControl zone={zone} />;
    case "extension":
      return <ExtensionView zone={zone} />;
    default:
      return (
        <div className={`text-zone ${zone.type}`}>
          {zone.type === "title" ? <h2>{zone.text}</h2> : <p>{zone.text}</p>}
          {zone.subtitle && <p className="subtitle">{zone.subtitle}</p>}
        </div>
      );
  }
}

export function DashboardView(): ReactElement {
  const { host, dashboard, panels, revision } = useWorkbench();
  const canvas = useRef<HTMLDivElement>(null);
  const { width, height } = dashboard.size ?? DEFAULT_DASHBOARD_SIZE;
  const { theme, fontFamily, fontSize, color, background } = resolveFormatting(host.session.formatting);
  const fixed = dashboard.size?.fixed;
  // How far it shrinks before it scrolls. A panel takes room that it must give up.
  const shrink = panels.length > 0 ? 0.3 : 0.7;

  useLayoutEffect(() => {
    host.drawnSize = () =>
      canvas.current ? { width: canvas.current.clientWidth, height: canvas.current.clientHeight } : undefined;
    // A dashboard that stretches gives its zones new sizes with the window.
    let drawn = JSON.stringify(host.drawnSize());
    const observer = new ResizeObserver(() => {
      const before = drawn;
      drawn = JSON.stringify(host.drawnSize?.());
      if (drawn !== before) host.session.emit({ type: "layout", dashboard });
    });
    if (canvas.current) observer.observe(canvas.current);
    return () => observer.disconnect();
  }, [host, dashboard]);

  const place = (zone: Zone): CSSProperties => ({
    left: `${(zone.x / width) * 100}%`,
    top: `${(zone.y / height) * 100}%`,
    width: `${(zone.width / width) * 100}%`,
    height: `${(zone.height / height) * 100}%`,
    visibility: zone.hidden ? "hidden" : undefined,
  });
  const isClickThrough = (zone: Zone): boolean =>
    zone.type === "extension" && Boolean(host.frameOf(zone.name)?.clickThrough);
  const look = { fontFamily, fontSize, color, "--paper": background } as CSSProperties;

  return (
    <main className={`dashboard ${theme}`} style={look} aria-label={dashboard.name}>
      <div
        ref={canvas}
        className={fixed ? "canvas fixed" : "canvas"}
        style={fixed ? { width, height } : { minWidth: width * shrink, minHeight: height * shrink }}
      >
        {dashboard.zones.map((zone, position) => (
          <div
            key={position}
            className={isClickThrough(zone) ? "zone click-through" : "zone"}
            style={place(zone)}
          >
            <ZoneBoundary revision={revision}>
              <ZoneContent zone={zone} />
            </ZoneBoundary>
          </div>
        ))}
      </div>
    </main>
  );
}
