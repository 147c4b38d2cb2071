import type { Extensions } from "@tableau/extensions-api-types";
import type { Browser, Frame } from "./browser";
import { unlessGone } from "./protocol";

export type Kind = "dashboard" | "viz" | "dialog" | "not started" | "no library";

export interface ExtensionFrame {
  frame: Frame;
  name: string;
  kind: Kind;
}

/** Runs in the frame. */
function identify(): { kind: Kind; name: string } {
  const api = (window as { tableau?: { extensions?: Extensions } }).tableau?.extensions;
  const name = document.title;
  if (!api) return { kind: "no library", name };
  const dashboard = api.dashboardContent?.dashboard;
  if (dashboard)
    return {
      kind: "dashboard",
      name: dashboard.getDashboardObjectById?.(api.dashboardObjectId)?.name ?? name,
    };
  if (api.worksheetContent) return { kind: "viz", name };
  return { kind: api.environment ? "dialog" : "not started", name };
}

export async function askFrame(
  browser: Browser,
  { context }: Frame,
): Promise<ReturnType<typeof identify> | undefined> {
  if (!context) return undefined;
  const { session, id: contextId } = context;
  const asked = session.send("Runtime.evaluate", {
    expression: `(${identify})()`,
    contextId,
    returnByValue: true,
    silent: true,
  });
  return (await unlessGone(browser.orGone(session, asked)))?.result.value;
}

/** The name on the iframe of a host that says it holds an extension. This finds one whose library did not load. */
export async function hostLabel(
  browser: Browser,
  frame: Frame,
): Promise<{ name: string; isDialog: boolean } | undefined> {
  const session = browser.frames.get(frame.parentId ?? "")?.context?.session;
  if (!session) return undefined;
  const owner = session
    .send("DOM.getFrameOwner", { frameId: frame.id })
    .then(({ backendNodeId }) => session.send("DOM.describeNode", { backendNodeId }));
  const pairs = (await unlessGone(browser.orGone(session, owner)))?.node.attributes ?? [];
  const attribute = (name: string): string | undefined =>
    pairs.find((_, at) => at % 2 === 1 && pairs[at - 1] === name);
  const dialogOf = attribute("data-dialog-of");
  if (dialogOf !== undefined) return { name: `${dialogOf} dialog`, isDialog: true };
  const name =
    attribute("data-extension") ??
    [attribute("name"), attribute("id")].find((each) => each?.startsWith("extension_frame"));
  return name === undefined ? undefined : { name, isDialog: false };
}

/** The frames that hold Tableau's library, or that their host made for an extension. */
export async function findExtensions(browser: Browser): Promise<ExtensionFrame[]> {
  const live = [...browser.frames.values()].filter(({ context }) => context);
  const facts = await Promise.all(
    live.map(async (frame) => ({
      frame,
      own: await askFrame(browser, frame),
      label: await hostLabel(browser, frame),
    })),
  );
  const withLibrary = facts.filter(({ own }) => own && own.kind !== "no library");
  // In Tableau's sandbox the host's frame is only a wrapper around the extension's.
  const wrappers = new Set(withLibrary.flatMap(({ frame }) => browser.lineage(frame).slice(1)));
  const labels = new Map(facts.map(({ frame, label }) => [frame, label]));
  return facts
    .flatMap(({ frame, own, label: ownLabel }): ExtensionFrame[] => {
      if (!own || (own.kind === "no library" && (!ownLabel || wrappers.has(frame)))) return [];
      const label = browser
        .lineage(frame)
        .map((each) => labels.get(each))
        .find(Boolean);
      // Tableau's own label is only a number.
      const name =
        label && !label.name.startsWith("extension_frame")
          ? label.name
          : own.name || label?.name || frame.url;
      const isDialog = label?.isDialog && (own.kind === "dashboard" || own.kind === "viz");
      return [{ frame, name, kind: isDialog ? "dialog" : own.kind }];
    })
    .sort((a, b) => a.name.localeCompare(b.name) || a.frame.id.localeCompare(b.frame.id));
}

export function matches({ name, frame }: ExtensionFrame, wanted: string): boolean {
  return [name, frame.url].some((text) => text.toLowerCase().includes(wanted.toLowerCase()));
}

export const NO_EXTENSION =
  "No extension is running. Open a dashboard or worksheet that has one, and let it load.";

/** `wanted` is a number from the list, a name, or part of a name or URL. Without it, there must be only one. */
export function chooseExtension(all: ExtensionFrame[], wanted: string | undefined): ExtensionFrame {
  if (all.length === 0) throw new Error(NO_EXTENSION);
  const candidates =
    wanted === undefined
      ? [all, all.filter(({ kind }) => kind !== "dialog")]
      : [
          all.filter((_, index) => String(index + 1) === wanted),
          all.filter(({ name }) => name === wanted),
          /^\d$/.test(wanted) ? [] : all.filter((each) => matches(each, wanted)),
        ];
  const chosen = candidates.find((found) => found.length === 1)?.[0];
  if (chosen) return chosen;
  const isMany = candidates.some((found) => found.length > 1);
  const problem =
    wanted === undefined
      ? "Several extensions are running"
      : `${isMany ? "Several extensions match" : "No extension matches"} ${JSON.stringify(wanted)}`;
  const list = all.map(({ name, frame }, index) => `  ${index + 1}  ${name}  ${frame.url}`);
  throw new Error([`${problem}. Pick one with --frame:`, ...list].join("\n"));
}
