const code = (character: string): number => character.charCodeAt(0);

export const QUOTE = code('"');
export const COMMA = code(",");
export const COLON = code(":");
export const OPEN_LIST = code("[");
export const CLOSE_LIST = code("]");
export const OPEN_OBJECT = code("{");
export const CLOSE_OBJECT = code("}");
const BACKSLASH = code("\\");

/**
 * Finds where the members of one list or object end, without building them. It starts at the beginning of a member,
 * and can go on from where it stopped. It checks no syntax: `JSON.parse` does, of every part.
 */
export class JsonScanner {
  /** The last comma so far between two members, or -1. */
  comma = -1;
  /** How many lists and objects have been passed, and how many of them before that comma. */
  containers = 0;
  containersBeforeComma = 0;
  private depth = 0;
  private inText = false;

  constructor(
    private readonly bytes: Buffer,
    public at: number,
  ) {}

  /** Goes on by `length` bytes. True if it stopped at the closing bracket, or at a `stop` between members. */
  advance(length: number, stop = -1): boolean {
    const { bytes } = this;
    const end = Math.min(bytes.length, this.at + length);
    let { at, depth, inText } = this;
    for (; at < end; at++) {
      const byte = bytes[at];
      if (inText) {
        if (byte === QUOTE) inText = false;
        else if (byte === BACKSLASH) at++;
      } else if (byte === QUOTE) inText = true;
      else if (byte === OPEN_LIST || byte === OPEN_OBJECT) {
        depth++;
        this.containers++;
      } else if (byte === CLOSE_LIST || byte === CLOSE_OBJECT) {
        if (depth === 0) break;
        depth--;
      } else if (depth === 0) {
        if (byte === stop) break;
        if (byte !== COMMA) continue;
        this.comma = at;
        this.containersBeforeComma = this.containers;
      }
    }
    Object.assign(this, { at, depth, inText });
    return at < end;
  }
}
