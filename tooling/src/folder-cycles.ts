import { posix } from "node:path";

/** One file's import of another, both as paths such as `packages/store/src/open.ts`. */
export interface FileImport {
  from: string;
  to: string;
}

/** For each part of one folder, the parts that it imports, each with the imports that do so. */
type Graph = Map<string, Map<string, FileImport[]>>;

/**
 * The two parts that an import joins, in the deepest folder that holds both ends. A folder's parts are its own files,
 * taken together, and each subfolder with all that lies below it.
 */
function partsOf({ from, to }: FileImport): [from: string, to: string] {
  const [source = [], target = []] = [from, to].map((path) => posix.dirname(path).split("/"));
  let shared = 0;
  while (shared < source.length && source[shared] === target[shared]) shared++;
  const part = (folders: string[]): string =>
    `${folders.slice(0, shared + 1).join("/")}/${folders.length > shared ? "" : "*"}`;
  return [part(source), part(target)];
}

/** The parts on a shortest way from `start` back to it, beginning with `start`. */
function shortestCycle(graph: Graph, start: string): string[] | undefined {
  const ways = new Map([[start, [start]]]);
  for (const [part, way] of ways) {
    for (const next of graph.get(part)?.keys() ?? []) {
      if (next === start) return way;
      if (!ways.has(next)) ways.set(next, [...way, next]);
    }
  }
  return undefined;
}

function describe(graph: Graph, cycle: string[]): string {
  const steps = cycle.map((part, index) => {
    const imports = graph.get(part)?.get(cycle[(index + 1) % cycle.length] ?? "") ?? [];
    const more = imports.length > 1 ? ` (and ${imports.length - 1} more)` : "";
    return `\n  ${imports[0]?.from} imports ${imports[0]?.to}${more}`;
  });
  return `${cycle.join(" and ")} import each other; move what they share into a folder below them${steps.join("")}`;
}

/** One message for each cycle of imports between folders. */
export function findFolderCycles(imports: readonly FileImport[]): string[] {
  const graph: Graph = new Map();
  for (const entry of imports) {
    const [from, to] = partsOf(entry);
    if (from === to) continue;
    const targets = graph.get(from) ?? new Map<string, FileImport[]>();
    graph.set(from, targets.set(to, [...(targets.get(to) ?? []), entry]));
  }
  const cycles = new Map<string, string[]>();
  for (const part of [...graph.keys()].sort()) {
    const cycle = shortestCycle(graph, part);
    const key = cycle?.toSorted().join();
    if (cycle && key && !cycles.has(key)) cycles.set(key, cycle);
  }
  return Array.from(cycles.values(), (cycle) => describe(graph, cycle));
}
