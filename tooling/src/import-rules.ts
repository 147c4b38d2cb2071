import { posix } from "node:path";
import { type ESTree, parseSync, Visitor } from "vite";
import { type FileImport, findFolderCycles } from "./folder-cycles";

/** Source text by path, such as `packages/store/src/open.ts`. */
export type Sources = Record<string, string>;

interface Import {
  specifier: string;
  typesOnly: boolean;
  offset: number;
}

const LEAVES = ["packages/contract", "packages/manifest", "packages/addons"];
/** These load zod, which is too large for an extension's page. */
const CONTRACT_SCHEMAS = /^@trexkit\/contract\//;
const MAY_TOUCH_TABLEAU = ["packages/api-client", "packages/addons", "packages/debug"];
const FOR_TESTS_ONLY = ["packages/testing", "packages/libraries", "tooling", "e2e"];
const PROTOCOL_SIDES = ["packages/host", "packages/api-client"];
const DATABASE_DRIVER = /^(better-sqlite3|node:sqlite|kysely|pg|pg-copy-streams|mysql2|tedious)(\/|$)/;

const workspaceOf = (path: string): string =>
  path.split("/", /^(apps|packages)\//.test(path) ? 2 : 1).join("/");

function isWindow(node: ESTree.Expression): boolean {
  if (node.type === "Identifier") return ["window", "globalThis", "self"].includes(node.name);
  const isWrapper = node.type === "ParenthesizedExpression" || node.type === "TSAsExpression";
  return isWrapper && isWindow(node.expression);
}

function touchesTableau(node: ESTree.MemberExpression): boolean {
  const { object, property } = node;
  const name = property.type === "Literal" ? property.value : property.type === "Identifier" && property.name;
  if (name === "tableau") return isWindow(object);
  return name === "extensions" && object.type === "Identifier" && object.name === "tableau";
}

function scan(path: string, text: string): { imports: Import[]; tableauOffsets: number[] } {
  const imports: Import[] = [];
  const tableauOffsets: number[] = [];
  const add = (source: ESTree.Expression | null, kind?: string): void => {
    if (source?.type !== "Literal") return;
    imports.push({ specifier: String(source.value), typesOnly: kind === "type", offset: source.start });
  };
  new Visitor({
    ImportDeclaration: (node) => add(node.source, node.importKind),
    ExportNamedDeclaration: (node) => add(node.source, node.exportKind),
    ExportAllDeclaration: (node) => add(node.source, node.exportKind),
    ImportExpression: (node) => add(node.source),
    TSImportType: (node) => add(node.source, "type"),
    MemberExpression: (node) => {
      if (touchesTableau(node)) tableauOffsets.push(node.start);
    },
  }).visit(parseSync(path, text).program);
  return { imports, tableauOffsets };
}

/** The workspace that an import leads into, if it is one of ours. */
function targetOf(path: string, specifier: string, workspaces: Set<string>): string | undefined {
  if (specifier.startsWith(".")) return workspaceOf(posix.join(posix.dirname(path), specifier));
  const name = /^@trexkit\/([^/]+)/.exec(specifier)?.[1];
  if (name === undefined || FOR_TESTS_ONLY.includes(name)) return name;
  return workspaces.has(`apps/${name}`) ? `apps/${name}` : `packages/${name}`;
}

function brokenRule(
  from: string,
  to: string | undefined,
  { specifier, typesOnly }: Import,
): string | undefined {
  if (DATABASE_DRIVER.test(specifier) && from !== "packages/store") {
    // Hyper files are written through hyperd, which speaks PostgreSQL's protocol but is not the store.
    const writesHyper = from === "packages/files" && specifier.startsWith("pg");
    return writesHyper ? undefined : "only packages/store speaks to the database";
  }
  if (to === undefined || to === from || to === "package.json") return undefined;
  if (to.startsWith("apps/")) return "nothing imports an app; move the shared code into a package";
  if (specifier.startsWith(".")) return "import another package by its name, not by a path";
  if (LEAVES.includes(from)) return `${from} imports no other package`;
  if (from === "packages/dataset" && to !== "packages/contract") return `${from} imports only the contract`;
  if (CONTRACT_SCHEMAS.test(specifier) && !typesOnly && from !== "packages/server")
    return 'only packages/server runs the schemas; use "import type"';
  if (FOR_TESTS_ONLY.includes(to) && !FOR_TESTS_ONLY.includes(from))
    return `${to} is for tests and builds only`;
  if (PROTOCOL_SIDES.includes(from) && PROTOCOL_SIDES.includes(to))
    return "host and api-client share no code";
  return undefined;
}

function sharedByProtocolSides(runs: Map<string, Set<string>>): string[] {
  const [host, client] = PROTOCOL_SIDES.map((side) => {
    const reached = new Set([side]);
    for (const workspace of reached) for (const next of runs.get(workspace) ?? []) reached.add(next);
    return reached;
  });
  return [...(host ?? [])].filter((workspace) => client?.has(workspace));
}

/** One message for each place where the product's sources break a rule of CONTRIBUTING.md's "Imports". */
export function checkImportRules(sources: Sources): string[] {
  const workspaces = new Set(Object.keys(sources).map(workspaceOf));
  const runs = new Map([...workspaces].map((workspace) => [workspace, new Set<string>()]));
  const problems: string[] = [];
  for (const [path, text] of Object.entries(sources)) {
    const from = workspaceOf(path);
    const report = (offset: number, message: string): void => {
      problems.push(`${path}:${text.slice(0, offset).split("\n").length}: ${message}`);
    };
    const { imports, tableauOffsets } = scan(path, text);
    for (const entry of imports) {
      const { specifier, typesOnly, offset } = entry;
      const to = targetOf(path, specifier, workspaces);
      const rule = brokenRule(from, to, entry);
      if (rule) report(offset, `imports "${specifier}", but ${rule}`);
      else if (to && !typesOnly) runs.get(from)?.add(to);
    }
    if (MAY_TOUCH_TABLEAU.includes(from) || FOR_TESTS_ONLY.includes(from)) continue;
    for (const offset of tableauOffsets)
      report(offset, "touches window.tableau; go through @trexkit/api-client");
  }
  for (const shared of sharedByProtocolSides(runs)) {
    problems.push(`${shared}: host and api-client both run it, but they share no code`);
  }
  return problems;
}

/** The source file that a relative import names. Styles, pictures and data are none. */
function fileOf(path: string, specifier: string, sources: Sources): string | undefined {
  const target = posix.join(posix.dirname(path), specifier.replace(/\?.*/, ""));
  const endings = ["", ".ts", ".tsx", ".js", "/index.ts", "/index.tsx"];
  return endings.map((ending) => posix.normalize(target + ending)).find((file) => file in sources);
}

/** One message for each cycle of imports between the folders of one package or app. */
export function checkFolderCycles(sources: Sources): string[] {
  const imports = Object.entries(sources).flatMap(([from, text]) =>
    scan(from, text).imports.flatMap(({ specifier }): FileImport[] => {
      const to = specifier.startsWith(".") ? fileOf(from, specifier, sources) : undefined;
      return to ? [{ from, to }] : [];
    }),
  );
  return findFolderCycles(imports);
}
