import { createReadStream } from "node:fs";
import { FileError, quote, unreadable } from "../common/errors";

const CHUNK_BYTES = 64 * 1024;
// Western text has few accented letters in a row, and only some of Windows-1252's symbols.
// Pairs such as Ã¼ are UTF-8, which a file may mix with other text.
const NOT_WESTERN =
  /[^\0-\x7fÀ-ÿŒœŠšŽžŸ€‘’“”„…–—•™\u00a0¡¢£¥§©ª«®°±²³´µ·º»¼½¾¿]|[À-ÿ]{3}|[ÂÃÅ][^\0-\x7fÀ-ÿ]|â[€‚„]|[À-ÿ][¡-©±´¼-¿]/;
const UTF8_CHARACTER = /[^\0-\x7f\ufffd]/;

function decoderFor(encoding: string, fatal: boolean): InstanceType<typeof TextDecoder> {
  try {
    return new TextDecoder(encoding, { fatal });
  } catch {
    throw unreadable(`${quote(encoding)} is not an encoding. Try utf-8, windows-1252 or shift_jis.`, {
      code: "encoding",
    });
  }
}

/** The file's text in pieces, without a byte-order mark. */
export async function* readText(path: string, encoding: string, fatal = true): AsyncGenerator<string> {
  const decoder = decoderFor(encoding, fatal);
  const decode = (bytes?: Buffer): string => {
    try {
      return decoder.decode(bytes, { stream: bytes !== undefined });
    } catch {
      throw wrongEncoding(`The file is not valid ${encoding}.`);
    }
  };
  for await (const bytes of createReadStream(path, { highWaterMark: CHUNK_BYTES })) yield decode(bytes);
  yield decode();
}

function wrongEncoding(cause: string): FileError {
  const remedy =
    'Save it as "CSV UTF-8", or name its encoding, as in --encoding windows-1252, windows-1251, shift_jis or gbk.';
  return new FileError("ERR_FILE_ENCODING", `${cause} ${remedy}`, { refusal: { code: "encoding" } });
}

/** The first line on which the pattern occurs. */
async function find(path: string, encoding: string, pattern: RegExp): Promise<number | undefined> {
  let line = 1;
  for await (const text of readText(path, encoding, false)) {
    const at = text.search(pattern);
    line += (at < 0 ? text : text.slice(0, at)).split("\n").length - 1;
    if (at >= 0) return line;
  }
  return undefined;
}

async function isUtf8(path: string): Promise<boolean> {
  try {
    for await (const _ of readText(path, "utf-8"));
    return true;
  } catch (error) {
    if (error instanceof FileError) return false;
    throw error;
  }
}

function markedEncoding(head: Buffer): string | undefined {
  if (head[0] === 0xff && head[1] === 0xfe) return "utf-16le";
  if (head[0] === 0xfe && head[1] === 0xff) return "utf-16be";
  if (head[0] && head[1] === 0 && head[3] === 0) return "utf-16le";
  return head[0] === 0 && head[1] && head[2] === 0 ? "utf-16be" : undefined;
}

/** Goes by the byte-order mark, then by what was asked for, then by the bytes of the whole file. */
export async function detectEncoding(path: string, head: Buffer, asked?: string): Promise<string> {
  const hasUtf8Mark = head.toString("hex", 0, 3) === "efbbbf";
  const known = markedEncoding(head) ?? (hasUtf8Mark ? undefined : asked);
  if (known) return known;
  if (await isUtf8(path)) return "utf-8";
  const strange = await find(path, "windows-1252", NOT_WESTERN);
  if (strange === undefined && !hasUtf8Mark) return "windows-1252";
  const line = await find(path, "utf-8", /\ufffd/);
  const partly = hasUtf8Mark || (await find(path, "utf-8", UTF8_CHARACTER)) !== undefined;
  throw wrongEncoding(
    partly
      ? `The file's encoding is unclear: line ${line} is not UTF-8, and the file is not Windows-1252 either.`
      : `The file's encoding is unclear: line ${strange} is neither UTF-8 nor Western European text.`,
  );
}
