import { unreadable } from "../common/errors";
import { FILE_LIMITS } from "../common/limits";
import { columnOf, type Merge } from "./cell";
import { Archive } from "./zip";

const MERGE = /<(?:\w+:)?mergeCell\s+ref=["']([A-Z]{1,3})(\d+):([A-Z]{1,3})(\d+)["']/g;
const LONGEST_TAG = 200;

/** A sheet lists its merged cells after its rows. Searching its text costs a fraction of parsing it once more. */
export async function readMerges(path: string, part: string): Promise<Merge[]> {
  const merges: Merge[] = [];
  const archive = await Archive.open(path);
  try {
    let rest = "";
    for await (const piece of archive.pieces(part, FILE_LIMITS.sheetBytes)) {
      const text = rest + piece;
      let end = 0;
      for (const match of text.includes("mergeCell") ? text.matchAll(MERGE) : []) {
        const [tag, left = "", top, right = "", bottom] = match;
        merges.push({
          top: Number(top),
          bottom: Number(bottom),
          left: columnOf(left),
          right: columnOf(right),
        });
        end = match.index + tag.length;
      }
      if (merges.length > FILE_LIMITS.merges) {
        throw unreadable(
          `The sheet has over ${FILE_LIMITS.merges} merged ranges. Unmerge them, or split the sheet.`,
        );
      }
      // A tag may be split between two pieces.
      rest = text.slice(Math.max(end, text.length - LONGEST_TAG));
    }
  } finally {
    archive.close();
  }
  return merges.sort((a, b) => a.top - b.top);
}
