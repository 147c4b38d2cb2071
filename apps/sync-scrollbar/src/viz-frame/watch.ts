import type { Reply } from "@trexkit/addons/viz-frame";
import { type Configuration, type Group, type Problem, type Report, STATUS } from "../protocol";
import { attach, type Link, settle } from "./links";
import { matchSheets } from "./match";
import { type Axis, type DrawnSheet, drawnSheets, partsOf, rangeOf } from "./tableau-dom";

/** One extension's frame and what it has asked for. */
interface Client {
  configuration: Configuration;
  links: Link[];
  reply: Reply;
  lastReport?: string;
}

/** A sheet is briefly absent while Tableau redraws it, which is not worth a report. */
const REPORT_DELAY_MS = 200;

const clients = new Map<Window, Client>();
const redraws = new MutationObserver(onRedraw);
const resizes = new ResizeObserver(onResize);
let measured = new Set<Element>();
let links: Link[] = [];
let frame = 0;
let reportTimer = 0;

function axesOf({ axes }: Group): Axis[] {
  return axes === "both" ? ["vertical", "horizontal"] : [axes];
}

function reportFor({ groups, zones }: Configuration, drawn: DrawnSheet[]): Report {
  const { find, guessed } = matchSheets(zones, drawn);
  const problems = groups.flatMap((group) =>
    group.sheets.flatMap((sheet): Problem[] => {
      const zone = zones.find(({ name }) => name === sheet);
      if (typeof sheet === "string" && !zone) return [{ sheet, kind: "missing" }];
      if (zone && !zone.visible) return [];
      const ranges = axesOf(group).flatMap((axis) => {
        const bar = find(sheet)?.bars[axis];
        return bar ? [rangeOf(bar, axis)] : [];
      });
      if (ranges.length === 0) return [{ sheet, kind: "not-found" }];
      return ranges.some((range) => range > 0) ? [] : [{ sheet, kind: "fits" }];
    }),
  );
  const byName = groups.some(({ sheets }) => sheets.some((sheet) => typeof sheet === "string"));
  return { problems, guessed: guessed && byName };
}

function scheduleReports(): void {
  if (reportTimer) return;
  reportTimer = window.setTimeout(() => {
    reportTimer = 0;
    const drawn = drawnSheets();
    for (const client of clients.values()) {
      const report = reportFor(client.configuration, drawn);
      const text = JSON.stringify(report);
      if (text !== client.lastReport) client.reply(STATUS, report);
      client.lastReport = text;
    }
  }, REPORT_DELAY_MS);
}

function someClientHasGone(): boolean {
  return [...clients.keys()].some((sender) => sender.closed);
}

function onScroll({ target }: Event): void {
  if (someClientHasGone()) refresh();
  if (target instanceof Element) settle(links, target);
}

function onResize(): void {
  for (const bar of new Set(links.flatMap(({ bars }) => bars))) settle(links, bar);
  scheduleReports();
}

function onRedraw(changes: MutationRecord[]): void {
  // A bar that is taken out and put back loses its position without any event, so it counts as new.
  const removed = changes.flatMap(({ removedNodes }) => [...removedNodes]);
  for (const link of links)
    link.bars = link.bars.filter((bar) => !removed.some((node) => node.contains(bar)));
  if (frame) return;
  frame = requestAnimationFrame(() => {
    frame = 0;
    refresh();
  });
}

/** Finds the scrollbars again. It reads no sizes unless one of them is new. */
function refresh(): void {
  for (const sender of clients.keys()) if (sender.closed) clients.delete(sender);
  links = [...clients.values()].flatMap((client) => client.links);
  const drawn = drawnSheets();
  const barsByLink = new Map<Link, Element[]>();
  for (const client of clients.values()) {
    const { find } = matchSheets(client.configuration.zones, drawn);
    for (const link of client.links) {
      const bars = link.group.sheets.flatMap((sheet) => find(sheet)?.bars[link.axis] ?? []);
      barsByLink.set(link, bars);
    }
  }
  attach(barsByLink);

  const parts = new Set(links.flatMap(({ bars }) => bars.flatMap(partsOf)));
  for (const part of measured) if (!parts.has(part)) resizes.unobserve(part);
  for (const part of parts) if (!measured.has(part)) resizes.observe(part);
  measured = parts;

  if (clients.size > 0) {
    // Scroll events don't bubble, but they can be captured, so this outlives every redraw.
    document.addEventListener("scroll", onScroll, { capture: true, passive: true });
    redraws.observe(document.documentElement, { childList: true, subtree: true });
    scheduleReports();
  } else {
    document.removeEventListener("scroll", onScroll, { capture: true });
    redraws.disconnect();
  }
}

export function configurationOf(sender: Window): Configuration {
  return clients.get(sender)?.configuration ?? { version: 1, groups: [], zones: [] };
}

/** With no groups left in any frame, nothing of the addon stays attached to the page. */
export function configure(sender: Window, configuration: Configuration, reply: Reply): void {
  const own = configuration.groups.flatMap((group) =>
    axesOf(group).map((axis): Link => ({ group, axis, bars: [] })),
  );
  if (own.length > 0) clients.set(sender, { configuration, links: own, reply });
  else clients.delete(sender);
  refresh();
}

export function release(page: unknown): void {
  if (typeof page !== "string") return;
  for (const [sender, { configuration }] of clients) if (configuration.page === page) clients.delete(sender);
  refresh();
}
