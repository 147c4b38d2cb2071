import { Readable } from "node:stream";
import { setImmediate } from "node:timers/promises";
import type { FastifyReply } from "fastify";

const LONGEST_SILENCE_MS = 120_000;

type Pages<Entry> = Iterable<Entry[]> | AsyncIterable<Entry[]>;

/** An answer up to this many characters is sent whole, with its length. */
const WHOLE_LENGTH = 64 * 1024;

/** Every piece but the last is over `WHOLE_LENGTH`. */
async function* piecesOf<Entry>(
  name: string,
  pages: Pages<Entry>,
  rest: object,
): AsyncGenerator<string, string> {
  let text = `{${JSON.stringify(name)}:[`;
  let separator = "";
  for await (const page of pages) {
    if (page.length === 0) continue;
    text += separator + JSON.stringify(page).slice(1, -1);
    separator = ",";
    if (text.length <= WHOLE_LENGTH) continue;
    yield text;
    text = "";
    await setImmediate();
  }
  const members = JSON.stringify(rest).slice(1, -1);
  return `${text}]${members && ","}${members}}`;
}

/**
 * Answers with an object whose one list may be too long to be written out in a single step. A failure after the
 * first piece breaks the connection, so that no caller takes a part of the list for the whole.
 */
export async function sendListInPages<Answer, Name extends keyof Answer & string>(
  reply: FastifyReply,
  name: Name,
  pages: Pages<Answer[Name] extends (infer Entry)[] ? Entry : never>,
  rest: Omit<Answer, Name>,
): Promise<FastifyReply> {
  const pieces = piecesOf(name, pages, rest);
  const first = await pieces.next();
  reply.type("application/json; charset=utf-8");
  if (first.done) return reply.send(first.value);
  async function* all(): AsyncGenerator<string> {
    yield first.value;
    const last = yield* pieces;
    yield last;
  }
  // A caller who stops reading would keep the whole answer in memory.
  reply.raw.setTimeout(LONGEST_SILENCE_MS);
  return reply.send(Readable.from(all(), { objectMode: false }));
}

export function* pagesOf<Entry>(list: Entry[], length: number): Generator<Entry[]> {
  for (let start = 0; start < list.length; start += length) yield list.slice(start, start + length);
}
