import type { Readable } from "node:stream";
import { promisify } from "node:util";
import { crc32 } from "node:zlib";
import { SaxesParser } from "saxes";
import yauzl, { type Entry, type Options, type ZipFile } from "yauzl";
import { FileError, unreadable } from "../common/errors";
import { megabytes } from "../common/limits";

export type Attributes = Record<string, string | undefined>;

/** Element names come without their namespace prefix. */
export interface XmlHandlers {
  open?(name: string, attributes: Attributes): void;
  text?(text: string): void;
  close?(name: string): void;
}

const localName = (name: string): string => name.slice(name.indexOf(":") + 1);

export function damaged(cause: unknown): FileError {
  if (cause instanceof FileError) return cause;
  const reason = cause instanceof Error ? cause.message : String(cause);
  return unreadable(`The file is not a sound xlsx workbook (${reason}). Save it again as xlsx or CSV.`);
}

/** The XML parts of an xlsx file, each unpacked as it is read. */
export class Archive {
  private constructor(
    private readonly zip: ZipFile,
    private readonly entries: Map<string, Entry>,
  ) {}

  static async open(path: string): Promise<Archive> {
    try {
      const zip = await promisify<string, Options, ZipFile>(yauzl.open)(path, { autoClose: false });
      const entries = new Map<string, Entry>();
      zip.on("entry", (entry: Entry) => entries.set(entry.fileName.toLowerCase(), entry));
      await new Promise((resolve, reject) => {
        zip.on("end", resolve).on("error", (error) => {
          zip.close();
          reject(error);
        });
      });
      return new Archive(zip, entries);
    } catch (error) {
      throw damaged(error);
    }
  }

  /** A part's text, piece by piece. */
  async *pieces(part: string, limit: number): AsyncGenerator<string> {
    const entry = this.entries.get(part.toLowerCase());
    if (!entry) throw damaged(`it has no ${part}`);
    if (entry.uncompressedSize > limit) {
      throw unreadable(`The workbook's ${part} unpacks to over ${megabytes(limit)}. Save the sheet as CSV.`);
    }
    try {
      const bytes = await promisify<Entry, Readable>(this.zip.openReadStream.bind(this.zip))(entry);
      const decoder = new TextDecoder();
      let checksum = 0;
      for await (const piece of bytes) {
        checksum = crc32(piece, checksum);
        yield decoder.decode(piece, { stream: true });
      }
      if (checksum !== entry.crc32) throw damaged(`${part} fails its checksum`);
    } catch (error) {
      throw damaged(error);
    }
  }

  /** Pauses after each piece, so that the caller can pass on what its handlers have gathered. */
  async *stream(part: string, limit: number, { open, text, close }: XmlHandlers): AsyncGenerator<void> {
    const parser = new SaxesParser<{ xmlns: false; position: false }>({ xmlns: false, position: false });
    if (open) parser.on("opentag", (tag) => open(localName(tag.name), tag.attributes));
    if (close) parser.on("closetag", (tag) => close(localName(tag.name)));
    if (text) for (const event of ["text", "cdata"] as const) parser.on(event, text);
    try {
      for await (const piece of this.pieces(part, limit)) {
        parser.write(piece);
        yield;
      }
      parser.close();
    } catch (error) {
      throw damaged(error);
    }
  }

  async read(part: string, limit: number, handlers: XmlHandlers): Promise<void> {
    for await (const _ of this.stream(part, limit, handlers));
  }

  close(): void {
    this.zip.close();
  }
}
