import type { Group } from "../protocol";
import { type Axis, moveTo, positionOf, rangeOf } from "./tableau-dom";

/** The scrollbars of one group along one axis. */
export interface Link {
  group: Group;
  axis: Axis;
  bars: Element[];
  /** Where the viewer last scrolled to, in pixels or from 0 to 1. Every bar is placed from this, so none drifts. */
  at?: number;
}

/** Where each bar was last seen or put, as the browser rounded it. */
const known = new WeakMap<Element, { position: number; range: number }>();

function remember(bar: Element, axis: Axis): void {
  known.set(bar, { position: positionOf(bar, axis), range: rangeOf(bar, axis) });
}

function measure({ group, axis }: Link, bar: Element): number {
  const position = positionOf(bar, axis);
  return group.mode === "pixel" ? position : position / (rangeOf(bar, axis) || 1);
}

function place({ group, axis, at = 0 }: Link, bar: Element): void {
  const wanted = group.mode === "pixel" ? at : at * rangeOf(bar, axis);
  if (Math.abs(wanted - positionOf(bar, axis)) >= 0.5) moveTo(bar, axis, Math.round(wanted));
  remember(bar, axis);
}

/** Brings along every bar that is tied to the leader, also through a sheet that is in two groups. */
function lead(links: Link[], leader: Element, staying: Element[] = []): void {
  const moved = new Set([leader]);
  const waiting = new Set(links);
  for (const bar of moved) {
    for (const link of waiting) {
      if (!link.bars.includes(bar)) continue;
      waiting.delete(link);
      link.at = measure(link, bar);
      for (const follower of link.bars) {
        if (staying.includes(follower)) continue;
        if (!moved.has(follower)) place(link, follower);
        moved.add(follower);
      }
    }
  }
}

/**
 * Puts back a bar that is new or has changed its length. One position cannot keep both its old pixel and its old
 * share of the way, so it keeps its pixel, and the sheets that are tied to it in proportion move to its new share.
 */
function rejoin(links: Link[], bar: Element): void {
  const own = links.filter(({ bars }) => bars.includes(bar));
  const byPixel = own.filter(({ group }) => group.mode === "pixel");
  const link = byPixel[0] ?? own[0];
  if (!link) return;
  place(link, bar);
  const [position, range] = [positionOf(bar, link.axis), rangeOf(bar, link.axis)];
  const isOutOfStep = ({ group, at = 0 }: Link): boolean =>
    group.mode === "proportion" && Math.abs(at * range - position) >= 1;
  // A bar with nothing to scroll is never out of step, so an emptied sheet moves no other.
  if (!own.some(isOutOfStep)) return;
  const others = links.filter((each) => !byPixel.includes(each));
  lead(
    others,
    bar,
    byPixel.flatMap(({ bars }) => bars),
  );
}

/** Acts on a bar whose position or size may have changed. Only a move that the viewer made leads the others. */
export function settle(links: Link[], bar: Element): void {
  const link = links.find(({ bars }) => bars.includes(bar));
  if (!link) return;
  const position = positionOf(bar, link.axis);
  const range = rangeOf(bar, link.axis);
  const before = known.get(bar);
  const resized = range !== before?.range;
  const moved = position !== before?.position;
  // When a sheet is redrawn or gets shorter, the browser puts its bar at one end.
  const pushed =
    !before || (resized && (position === 0 || (position < before.position && position >= range - 1)));
  if (moved && !pushed) {
    remember(bar, link.axis);
    lead(links, bar);
  } else if (resized) rejoin(links, bar);
}

/** Gives each link its bars, and puts the new ones in place. A new group starts from a sheet that is already scrolled. */
export function attach(barsByLink: Map<Link, Element[]>): void {
  const links = [...barsByLink.keys()];
  const added = new Set<Element>();
  for (const [link, bars] of barsByLink) {
    for (const bar of bars) if (!link.bars.includes(bar)) added.add(bar);
    link.bars = bars;
  }
  for (const { at, axis, bars } of links) {
    const leader = at === undefined && bars.find((bar) => positionOf(bar, axis) > 0);
    if (!leader) continue;
    remember(leader, axis);
    lead(links, leader);
  }
  for (const bar of added) rejoin(links, bar);
}
