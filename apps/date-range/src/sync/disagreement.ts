import type { Explanation } from "@trexkit/ui/core";
import { isBackwards, type Range } from "../range/rule";
import { t } from "../texts";
import { backwardsText } from "../words";
import { reaches } from "./bounds";
import { dissenting, firstName, rangeHeldBy } from "./compare";
import type { FilterState, Snapshot } from "./targets";

/** The targets do not hold one range. */
export interface Disagreement extends Explanation {
  /** The range that can be applied to them all. */
  offer: Range;
}

/** The filter's range with the ends opened that cut nothing off: Tableau may report an open end as the data's. */
async function opened({ filter }: FilterState, held: Range): Promise<Range> {
  const domain = await filter?.readDomain?.().catch(() => undefined);
  if (!filter || !domain) return held;
  return {
    start: reaches(filter.min, "start", domain) ? null : held.start,
    end: reaches(filter.max, "end", domain) ? null : held.end,
  };
}

/** Each range that some target can be said to hold. Most are needed only after a difference has been found. */
async function* readings(now: Snapshot, shown: Range | undefined): AsyncGenerator<Range> {
  if (shown) yield shown;
  const parameters = now.ends.length > 0 && (await rangeHeldBy({ filters: [], ends: now.ends }, shown));
  if (parameters) yield parameters;
  for (const state of now.filters) {
    const held = await rangeHeldBy({ filters: [state], ends: [] });
    if (!held) continue;
    yield held;
    yield await opened(state, held);
  }
}

/** How the targets differ from the range that the control shows, if they do. */
export async function findDisagreement(
  now: Snapshot,
  shown: Range | undefined,
): Promise<Disagreement | undefined> {
  let first: { offer: Range; name: string } | undefined;
  for await (const range of readings(now, shown)) {
    if (isBackwards(range)) continue;
    const name = firstName(await dissenting(now, range));
    if (name === undefined) return undefined;
    first ??= { offer: range, name };
  }
  const parameters = await rangeHeldBy({ filters: [], ends: now.ends });
  const backwards = [shown, parameters].find((range) => range && isBackwards(range));
  if (backwards && isBackwards(backwards))
    return {
      title: backwardsText(backwards),
      offer: first?.offer ?? { start: backwards.end, end: backwards.start },
    };
  return first && { title: t("differs", { name: first.name }), offer: first.offer };
}
