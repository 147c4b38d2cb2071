import { applyDateFilter, toFailure } from "@trexkit/api-client/tableau";
import { isBackwards, type Range } from "../range/rule";
import { t } from "../texts";
import { backwardsText, dayText } from "../words";
import { parameterValueFor, spanFor } from "./bounds";
import { alreadyHolds } from "./compare";
import { misconfigured, Problem } from "./problem";
import type { Snapshot } from "./targets";

export interface Call {
  /** The sheet or the parameter. */
  name: string;
  run(): Promise<void>;
}

/** The calls that the range needs. It throws at a range that some target would refuse, before any is made. */
export async function planCalls(snapshot: Snapshot, range: Range, includeNulls: boolean): Promise<Call[]> {
  if (isBackwards(range)) throw new Problem({ title: backwardsText(range), detail: t("unchanged") });
  const calls: Call[] = [];
  for (const { side, parameter } of snapshot.ends) {
    const { name, list } = parameter;
    const value = parameterValueFor(range[side], side, parameter);
    if (list && !list.includes(value)) {
      const title = t("notInList", { name, date: dayText(value.slice(0, 10)) });
      throw new Problem({ title, detail: t("unchanged") });
    }
    if (value !== parameter.value) calls.push({ name, run: () => parameter.set(value) });
  }
  const holding = await Promise.all(
    snapshot.filters.map((state) => alreadyHolds(state, range, includeNulls)),
  );
  for (const { sheet, field, type } of snapshot.filters.filter((_, index) => !holding[index])) {
    const run = (): Promise<void> =>
      applyDateFilter(sheet, field.name, { ...spanFor(range, type), includeNulls });
    calls.push({ name: sheet, run });
  }
  return calls;
}

export function notApplied(name: string, error: unknown): Error {
  const failure = toFailure(error);
  if (failure.kind === "missing-field") {
    return misconfigured(t("missingField", { sheet: name, name: failure.subject }));
  }
  if (failure.kind !== "call-failed") return failure;
  return new Problem({ title: t("notApplied", { name }), detail: failure.message, remedy: "retry" });
}

/** Makes the calls together, and waits for all of them even if one fails, so that none lands after a later choice. */
export async function sendTogether(calls: Call[]): Promise<void> {
  const errors = await Promise.all(
    calls.map(({ name, run }) =>
      run().then(
        () => undefined,
        (error: unknown) => notApplied(name, error),
      ),
    ),
  );
  const first = errors.find((error) => error !== undefined);
  if (first) throw first;
}
