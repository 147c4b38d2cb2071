import { type ReactElement, useLayoutEffect, useRef } from "react";
import { type Chart, isDrawable, toDrawing } from "../chart/chart";
import { canvasFont } from "../draw/canvas-font";
import { toSvg } from "../draw/svg";
import type { Theme } from "../draw/theme";

export function Preview({ chart, theme }: { chart: Chart; theme: Theme }): ReactElement {
  const frame = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const element = frame.current;
    if (!element || !isDrawable(chart)) return;
    // An observer reports once at the start too.
    const observer = new ResizeObserver(() => {
      const size = { width: element.clientWidth, height: element.clientHeight };
      element.innerHTML = toSvg(toDrawing(chart, size, theme, canvasFont(theme)));
    });
    observer.observe(element);
    return () => observer.disconnect();
  }, [chart, theme]);
  return <div className="wf-preview-chart" ref={frame} role="img" aria-label="Preview" />;
}
