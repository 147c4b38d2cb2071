import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { DatasetDefinition, Value } from "@trexkit/contract";
import type { Actor } from "@trexkit/store";

const CLI = fileURLToPath(new URL("../../dist/cli.js", import.meta.url));
const PRINT_PEAK = "data:text/javascript,process.on('exit',()=>console.log(process.resourceUsage().maxRSS))";

export const ACTOR: Actor = { site: "default", username: "bench", system: "direct_call" };
const HEAP_MB = 64;

export const orders = (name: string): DatasetDefinition => ({
  name,
  mode: "many",
  keys: [{ name: "Id", type: "integer" }],
  fields: [
    { name: "Note", type: "text" },
    { name: "Amount", type: "decimal" },
    { name: "Ratio", type: "number" },
    { name: "Day", type: "date" },
    { name: "At", type: "datetime" },
    { name: "Done", type: "boolean" },
    { name: "Spare", type: "text" },
  ],
});

export function order(id: number): Value[] {
  const at = new Date(1_700_000_000_000 + id * 61_000).toISOString().slice(0, 19);
  return [
    id,
    `Order ${id} of the plan`,
    (id * 1.25).toFixed(4),
    id / 7,
    at.slice(0, 10),
    at,
    id % 2 === 0,
    null,
  ];
}

export function scratch(): string {
  const folder = mkdtempSync(join(tmpdir(), "trexkit-bench-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** The built command's peak resident megabytes. Its heap is capped, so that uncollected garbage does not count. */
export function peakMemory(dataDir: string, ...args: string[]): number {
  const node = [`--max-old-space-size=${HEAP_MB}`, "--import", PRINT_PEAK];
  const output = execFileSync(process.execPath, [...node, CLI, "dataset", ...args, "--data-dir", dataDir], {
    encoding: "utf8",
    stdio: "pipe",
  });
  return Number(output.trim().split("\n").at(-1)) / 1024;
}
