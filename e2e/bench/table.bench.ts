// The table in Chromium, in the workbench, on the built server, with 24 months across and every cell stored.
import { fileURLToPath } from "node:url";
import { type Browser, chromium } from "@playwright/test";
import { Workbench } from "@trexkit/testing";
import { currentChromium } from "@trexkit/tooling/browsers";
import { build } from "vite";
import { median, report } from "../support/bench";
import { TestServer } from "../support/server";
import { PLAN, Stage } from "../write-back-table/stage";
import { openPlan } from "./table/plan";

const FRAME_MS = 1000 / 60;
/** Opens a cell, types in it, writes it and its totals, and moves about. */
const KEYS = ["4", "2", "Enter", "7", "ArrowDown", "ArrowRight", "ArrowLeft"];
const ROUNDS = 20;

interface Probe {
  /** Settles when the frame after the next such event has been painted. */
  painted(type: string): void;
  elapsed: Promise<number>;
  baseline: { timeParsing(text: string, field: unknown): number };
}

function installProbe(): void {
  const probe = window as unknown as Probe;
  let handled = 0;
  // These run last, after the page's own listeners and React's rendering.
  for (const type of ["keydown", "input", "paste"]) {
    window.addEventListener(type, () => {
      handled = performance.now();
    });
  }
  probe.painted = (type) => {
    probe.elapsed = new Promise((resolve) => {
      window.addEventListener(
        type,
        () => {
          const start = performance.now();
          requestAnimationFrame(() => {
            const waited = performance.now() - Math.max(start, handled);
            // A message posted from an animation frame is delivered once that frame is painted.
            const channel = new MessageChannel();
            channel.port1.onmessage = () => resolve(performance.now() - start - waited);
            channel.port2.postMessage(0);
          });
        },
        { capture: true, once: true },
      );
    });
  };
}

async function open(browser: Browser, server: TestServer, rows: number, token: string): Promise<Stage> {
  const stage = await openPlan(browser, server, rows, token);
  await stage.cell(0, 0).click();
  await stage.input.evaluate(installProbe);
  return stage;
}

async function timeToPaint(stage: Stage, type: string, act: () => Promise<void>): Promise<number> {
  await stage.input.evaluate((_, type) => (window as unknown as Probe).painted(type), type);
  await act();
  return stage.input.evaluate(() => (window as unknown as Probe).elapsed);
}

async function keystrokes(small: Stage, large: Stage): Promise<void> {
  const [few, many]: [number[], number[]] = [[], []];
  for (let round = 0; round <= ROUNDS; round++) {
    for (const [stage, samples] of [
      [small, few],
      [large, many],
    ] as const) {
      for (const key of KEYS) {
        const elapsed = await timeToPaint(stage, "keydown", () => stage.press(key));
        if (round > 0) samples.push(elapsed);
      }
    }
  }
  const p95 = (samples: number[]): number =>
    samples.toSorted((a, b) => a - b)[Math.floor(samples.length * 0.95)] ?? NaN;
  const mean = (samples: number[]): number => samples.reduce((sum, sample) => sum + sample) / samples.length;
  const unit = "ms";
  report({
    name: "keystroke to paint at 10,000 x 24, 95th percentile",
    unit,
    value: p95(many),
    baseline: { name: "one frame", value: FRAME_MS },
    target: 1,
  });
  report({
    name: "keystroke to paint at 10,000 x 24, mean",
    unit,
    value: mean(many),
    baseline: { name: "at 100 x 24", value: mean(few) },
    target: 1.5,
  });
}

async function bundleBaseline(): Promise<string> {
  const entry = fileURLToPath(new URL("table/parse.ts", import.meta.url));
  const built = await build({
    configFile: false,
    logLevel: "silent",
    build: { write: false, lib: { entry, name: "baseline", formats: ["iife"] } },
  });
  const [bundle] = [built].flat();
  if (!bundle || !("output" in bundle)) throw new Error("Vite gave no bundle.");
  return `${bundle.output[0].code}; window.baseline = baseline;`;
}

async function pastes(stage: Stage): Promise<void> {
  await stage.input.evaluate((_, code) => new Function(code)(), await bundleBaseline());
  const [pasting, parsing]: [number[], number[]] = [[], []];
  for (let round = 0; round <= 7; round++) {
    const line = (row: number): string =>
      Array.from({ length: 20 }, (_, column) => `$${row + 1},${100 + column}.${10 + round}`).join("\t");
    const text = Array.from({ length: 500 }, (_, row) => line(row)).join("\r\n");
    await stage.press("ControlOrMeta+Home");
    const pasted = await timeToPaint(stage, "paste", () => stage.paste(text));
    await stage
      .cell(0, 0)
      .getByText(`1,100.${10 + round}`)
      .waitFor();
    const parsed = await stage.input.evaluate(
      (_, { text, field }) => (window as unknown as Probe).baseline.timeParsing(text, field),
      { text, field: PLAN.fields[0] },
    );
    await stage.press("ControlOrMeta+z");
    if (round === 0) continue;
    pasting.push(pasted);
    parsing.push(parsed);
  }
  const baseline = {
    name: `3 x parsing them (${median(parsing).toFixed(1)} ms) + 2 frames`,
    value: 3 * median(parsing) + 2 * FRAME_MS,
  };
  report({ name: "paste of 10,000 cells to paint", unit: "ms", value: median(pasting), baseline, target: 1 });
}

const server = await new TestServer().start();
const browser = await chromium.launch(await currentChromium());
const stages: Stage[] = [];
try {
  const { token } = await new Stage(server, new Workbench(await browser.newPage())).prepare();
  const small = await open(browser, server, 100, token);
  stages.push(small);
  const large = await open(browser, server, 10_000, token);
  stages.push(large);
  await keystrokes(small, large);
  await pastes(large);
} finally {
  await browser.close();
  for (const { workbench } of stages) await workbench.close();
  await server.dispose();
}
