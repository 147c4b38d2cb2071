/** What Tableau does only sometimes, or only by some accounts. Each is a switch of its own. */
export const QUIRKS = {
  translatedCaptions: "Translate captions into the viewer's language",
  reversedRows: "Hand out rows against the view's order",
  noColumnsWhenEmpty: "Drop the columns of a sheet that has no marks",
  doubleEvents: "Send events twice",
  earlyEvents: "Send filter and parameter events ahead of the data",
  slowAnswers: "Answer slowly",
  unorderedAnswers: "Answer out of order",
  staleSheetList: "Keep the sheet list that an extension started with",
  blockedStorage: "Block storage",
  bareRefusals: "Refuse with a bare 403",
  dialogNeedsUrl: "Close a sandboxed dialog on Desktop only by its URL",
} as const;

export type Quirk = keyof typeof QUIRKS;
export type Quirks = Record<Quirk, boolean>;

export const QUIRK_NAMES = Object.keys(QUIRKS) as Quirk[];

/** `kind` has no quirk, and `harsh` has them all. */
export const PROFILES = ["kind", "harsh"] as const;
export type Profile = (typeof PROFILES)[number];

/** Reads a list such as `reversedRows,no-slowAnswers`. */
export function readSwitches(list: string): Partial<Quirks> {
  const switches: Partial<Quirks> = {};
  for (const word of list.split(",").map((each) => each.trim())) {
    if (word === "") continue;
    const name = QUIRK_NAMES.find((each) => word === each || word === `no-${each}`);
    if (!name) {
      throw new Error(
        `There is no quirk "${word}". Use any of these, with "no-" in front to turn it off: ${QUIRK_NAMES.join(", ")}.`,
      );
    }
    switches[name] = word === name;
  }
  return switches;
}

export function writeSwitches(switches: Partial<Quirks>): string {
  return Object.entries(switches)
    .filter(([, on]) => on !== undefined)
    .map(([name, on]) => (on ? name : `no-${name}`))
    .join();
}
