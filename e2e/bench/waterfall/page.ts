// Runs in the browser. It draws with the extension's own modules, as its page does once the rows have arrived.
import "../../../apps/waterfall/src/page/page.css";
import * as Plot from "@observablehq/plot";
import { toChart } from "../../../apps/waterfall/src/chart/chart";
import { DEFAULT_THEME } from "../../../apps/waterfall/src/draw/theme";
import { toSeries } from "../../../apps/waterfall/src/model/series";
import { ChartView } from "../../../apps/waterfall/src/page/chart-view";
import { DEFAULT_SETTINGS } from "../../../apps/waterfall/src/settings";

export interface Case {
  by: "waterfall" | "plot";
  rows: number;
  steps: number;
}

type Table = Parameters<typeof toSeries>[0];

const STEP = { name: "Account", id: "[account]" };
const VALUE = { name: "SUM(Amount)", id: "[amount]" };
const dollars = new Intl.NumberFormat("en-US", { style: "currency", currency: "USD" });
const view = new ChartView({ hover() {}, select() {} });
const stage = document.body.appendChild(document.createElement("main"));
stage.className = "tk-root";

/** Text steps in reversed order, as Tableau often gives them, so the default order has to sort. */
function tableOf({ rows, steps }: Case): Table {
  const cells = Array.from({ length: rows }, (_, row) => {
    const name = `Account ${steps - Math.floor((row * steps) / rows)}`;
    const amount = Math.round(100_000 * Math.sin(row * row) + 5_000) / 100;
    return [
      { value: name, label: name },
      { value: amount, label: dollars.format(amount) },
    ];
  });
  // Rows arrive by message, which leaves their strings flat.
  return structuredClone({
    columns: [
      { ...STEP, type: "string" },
      { ...VALUE, type: "float" },
    ],
    rows: cells,
  });
}

function drawWaterfall(table: Table): void {
  stage.append(view.element);
  const series = toSeries(table, { step: [STEP], value: [VALUE] });
  view.show(toChart(series, DEFAULT_SETTINGS, "en-US"), DEFAULT_THEME, new Set());
}

/** The same bars. Plot is spared the grouping, the sorting and every label but its value axis. */
function drawPlot({ rows }: Table): void {
  let level = 0;
  const bars = rows.toReversed().map(([step, amount]) => {
    const start = level;
    level += Number(amount?.value);
    return { name: step?.label, start, end: level, fill: level < start ? "#e56b09" : "#1170aa" };
  });
  bars.push({ name: "Total", start: 0, end: level, fill: "#57606c" });
  const x = { domain: bars.map(({ name }) => name), axis: null, padding: 0, round: false };
  const marks = [Plot.barY(bars, { x: "name", y1: "start", y2: "end", fill: "fill" })];
  stage.append(Plot.plot({ width: innerWidth, height: innerHeight, x, marks }));
}

const nextFrame = (): Promise<unknown> => new Promise(requestAnimationFrame);
const nextTask = (): Promise<unknown> => new Promise((resolve) => setTimeout(resolve));

const tables = new Map<string, Table>();

/** Starts at the top of a frame, so no wait for the display is counted, and ends once that frame is painted. */
async function time(wanted: Case): Promise<number> {
  const key = `${wanted.rows} ${wanted.steps}`;
  const table = tables.get(key) ?? tableOf(wanted);
  tables.set(key, table);
  stage.replaceChildren();
  await nextFrame();
  await nextFrame();
  await nextFrame();
  const start = performance.now();
  (wanted.by === "plot" ? drawPlot : drawWaterfall)(table);
  await nextTask();
  const elapsed = performance.now() - start;
  if (!stage.querySelector("svg .bars, svg [aria-label=bar] rect"))
    throw new Error(`${wanted.by} drew no bars.`);
  return elapsed;
}

Object.assign(window, { time });
