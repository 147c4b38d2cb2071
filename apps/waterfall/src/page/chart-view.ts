import type { PagePoint } from "@trexkit/api-client/tableau";
import { type Chart, toDrawing } from "../chart/chart";
import { canvasFont } from "../draw/canvas-font";
import { type Drawing, toSvg } from "../draw/svg";
import type { Theme } from "../draw/theme";
import type { Box } from "../layout/geometry";
import type { Layout } from "../layout/layout";
import { type Bar, rowsOf } from "../model/model";
import { text } from "../texts";
import { describe, spoken } from "./describe";
import { html } from "./dom";
import { type InputTarget, listenToKeyboard, listenToPointer } from "./input";
import { type Gesture, litBars, nextSelection } from "./selection";
import { Tooltip } from "./tooltip";

/** What the chart asks of Tableau. Rows are positions in the summary data. */
export interface MarkHost {
  hover(row?: number, point?: PagePoint): void;
  select(rows: number[], point?: PagePoint): void;
}

function cover(element: HTMLElement, box: Box | undefined): void {
  element.hidden = !box;
  if (!box) return;
  element.style.cssText = `left:${box.x}px;top:${box.y}px;width:${box.width}px;height:${box.height}px`;
}

/** The chart on the page: its picture, its selection, and the bar under the pointer or the keyboard. */
export class ChartView implements InputTarget {
  readonly element = html("div", "wf-chart");
  private readonly picture = html("div", "wf-picture");
  private readonly outline = html("div", "wf-outline");
  private readonly lasso = html("div", "wf-lasso");
  private readonly speech = html("div", "tk-visually-hidden");
  private readonly tooltip = new Tooltip();
  private shown: { chart: Chart; theme: Theme } | undefined;
  private drawing: Drawing | undefined;
  private selected: ReadonlySet<number> = new Set();
  private keyboardBar: number | undefined;
  private hovered: { bar: number; native: boolean } | undefined;

  constructor(private readonly host: MarkHost) {
    const { element } = this;
    element.tabIndex = 0;
    element.setAttribute("role", "application");
    this.speech.setAttribute("aria-live", "polite");
    this.outline.hidden = this.lasso.hidden = true;
    element.append(this.picture, this.outline, this.lasso, this.tooltip.element, this.speech);
    listenToPointer(element, this);
    listenToKeyboard(element, this);
    new ResizeObserver(() => {
      const { width, height } = this.drawing?.layout ?? {};
      if (width !== element.clientWidth || height !== element.clientHeight) this.draw();
    }).observe(element);
    // Tableau sends the workbook's fonts after the start, and they change every label's width.
    document.fonts.addEventListener("loadingdone", () => this.draw());
  }

  show(chart: Chart, theme: Theme, selected: ReadonlySet<number>): void {
    this.shown = { chart, theme };
    this.selected = selected;
    this.draw();
  }

  select(rows: ReadonlySet<number>): void {
    this.selected = rows;
    this.paint();
  }

  layout(): Layout | undefined {
    return this.drawing?.layout;
  }

  barCount(): number {
    return this.drawing?.model.bars.length ?? 0;
  }

  cursor(): number | undefined {
    return this.keyboardBar;
  }

  moveCursor(bar: number | undefined): void {
    this.keyboardBar = bar;
    const box = bar === undefined ? undefined : this.layout()?.barBox(bar);
    this.hover(bar, box && { x: box.x + box.width / 2, y: box.y + box.height / 2 });
    this.speak();
  }

  hover(bar: number | undefined, point?: PagePoint): void {
    if (bar === this.hovered?.bar) return;
    const outlined = bar ?? this.keyboardBar;
    cover(this.outline, outlined === undefined ? undefined : this.layout()?.barBox(outlined));
    const row = bar === undefined ? undefined : this.soleRow(bar);
    if (row !== undefined || this.hovered?.native)
      this.host.hover(row, row === undefined ? undefined : point);
    this.hovered = bar === undefined ? undefined : { bar, native: row !== undefined };
    if (bar === undefined || row !== undefined || !point || !this.shown) this.tooltip.hide();
    else this.tooltip.show(describe(this.shown.chart, bar), point);
  }

  pick(picked: number[], gesture: Gesture, point?: PagePoint): void {
    const model = this.drawing?.model;
    if (!model) return;
    const bars = picked.map((index) => model.bars[index] as Bar);
    // A lasso that grazes a total means the steps in it, not all the total's members.
    const steps = bars.filter(({ kind }) => kind === "step");
    const rows = (steps.length > 0 ? steps : bars).flatMap((bar) => rowsOf(model, bar));
    const next = nextSelection(this.selected, rows, gesture);
    if (next.size === 0 && this.selected.size === 0) return;
    this.select(next);
    this.speak();
    this.host.select(
      [...next],
      next.size === 1 && rows.length === 1 && next.has(rows[0] ?? -1) ? point : undefined,
    );
  }

  showLasso(box: Box | undefined): void {
    cover(this.lasso, box);
  }

  /** The row behind a step that has only one, which Tableau's own tooltip can describe. */
  private soleRow(index: number): number | undefined {
    const model = this.drawing?.model;
    const bar = model?.bars[index];
    const rows = model && bar?.kind === "step" ? rowsOf(model, bar) : [];
    return rows.length === 1 ? rows[0] : undefined;
  }

  private speak(): void {
    const { shown, keyboardBar: bar } = this;
    this.speech.textContent =
      shown && bar !== undefined ? spoken(shown.chart, bar, this.drawing?.lit?.[bar] === 1) : "";
  }

  private draw(): void {
    if (!this.shown) return;
    const { chart, theme } = this.shown;
    const size = { width: this.element.clientWidth, height: this.element.clientHeight };
    this.drawing = toDrawing(chart, size, theme, canvasFont(theme));
    this.paint();
    const name = text("chart", { name: chart.series.names.value, count: this.barCount() });
    const broken = this.drawing.layout.breakAt === undefined ? "" : ` ${text("broken")}`;
    this.element.setAttribute("aria-label", name + broken);
    const cursor = this.keyboardBar;
    this.moveCursor(undefined);
    cover(this.outline, undefined);
    if (cursor !== undefined) this.moveCursor(Math.min(cursor, this.barCount() - 1));
  }

  private paint(): void {
    if (!this.drawing) return;
    this.drawing.lit = litBars(this.drawing.model, this.selected);
    this.picture.innerHTML = toSvg(this.drawing);
  }
}
