import { isIsoDate } from "@trexkit/dataset";
import { showDialog } from "@trexkit/ui/core";
import type { Range } from "../range/rule";

export function encodeRange({ start, end }: Range): string {
  return `${start ?? ""}/${end ?? ""}`;
}

export function decodeRange(text: string): Range | undefined {
  const ends = text.split("/");
  if (ends.length !== 2 || ends.some((day) => day !== "" && !isIsoDate(day))) return undefined;
  return { start: ends[0] || null, end: ends[1] || null };
}

/** Nothing can be drawn outside a zone, so a small one shows its calendar in a dialog. */
export async function askForRange(shown: Range): Promise<Range | undefined> {
  const answer = await showDialog({
    page: "calendar.html",
    width: 500,
    height: 345,
    payload: encodeRange(shown),
  });
  return decodeRange(answer ?? "");
}
