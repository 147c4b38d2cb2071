import type { Sheet } from "./format";

/** Every Marks card has these, and a capture may list them with the manifest's own. */
const STANDARD_TILES = ["detail", "tooltip"];

/** The tiles on which the sheet has fields, but which are not among `tiles`, the ids in its extension's manifest. */
export function unknownTiles({ encodings = {} }: Sheet, tiles: string[]): string[] {
  const known = [...tiles, ...STANDARD_TILES];
  return Object.entries(encodings).flatMap(([id, refs]) =>
    refs.length > 0 && !known.includes(id) ? [id] : [],
  );
}

export function checkTiles(sheet: Sheet, tiles: string[]): void {
  const [unknown] = unknownTiles(sheet, tiles);
  if (unknown === undefined) return;
  const offered = tiles.length > 0 ? `Its tiles are: ${tiles.join(", ")}.` : "It has no tiles.";
  throw new Error(
    `The sheet "${sheet.name}" has fields on the tile "${unknown}", which the manifest lacks. ${offered} Correct the sheet's "encodings", or add the tile to the manifest.`,
  );
}
