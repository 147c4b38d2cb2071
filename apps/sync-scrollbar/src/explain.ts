import { AddonError } from "@trexkit/addons/client";
import { sheetFailure } from "@trexkit/api-client/tableau";
import { type Explanation, explainFailure } from "@trexkit/ui/core";
import type { Group, Problem, Report, SheetRef } from "./protocol";
import { text } from "./texts";

export interface Status extends Explanation {
  /** Lines that only an author can act on. */
  notes?: string[];
}

function nameOf(sheet: SheetRef): string {
  return typeof sheet === "string" ? sheet : text("position", { number: sheet + 1 });
}

export function explainMissing(sheet: SheetRef): Status {
  return explainFailure(sheetFailure(nameOf(sheet)));
}

export function explainReport(groups: Group[], { problems, guessed }: Report): Status {
  const sheetsThat = (wanted: Problem["kind"]): string[] => [
    ...new Set(problems.filter(({ kind }) => kind === wanted).map(({ sheet }) => nameOf(sheet))),
  ];
  const [missing] = sheetsThat("missing");
  if (missing !== undefined) return explainMissing(missing);
  const [lost, ...moreLost] = sheetsThat("not-found").map((name) => text("notFound", { name }));
  if (lost) return { title: lost, notes: [...moreLost, text("notFoundHint")], remedy: "configure" };
  return {
    title: text("together"),
    detail: groups.map(({ sheets }) => sheets.map(nameOf).join(" + ")).join(" · "),
    notes: [
      ...sheetsThat("fits").map((name) => text("fits", { name })),
      ...(guessed ? [text("guessed")] : []),
    ],
  };
}

export function explainLoadFailure(error: unknown, authoring: boolean): Status {
  if (!(error instanceof AddonError)) return explainFailure(error);
  if (error.code === "desktop" || error.code === "cloud")
    return { title: text("apart"), detail: text("serverOnly") };
  return { title: text("apart"), detail: authoring ? error.message : text("noAddon"), remedy: "retry" };
}
