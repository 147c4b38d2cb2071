import { HttpError } from "../http/errors";
import { MAX_ENTRIES } from "./bounded";
import {
  CLOSE_LIST,
  CLOSE_OBJECT,
  COLON,
  COMMA,
  JsonScanner,
  OPEN_LIST,
  OPEN_OBJECT,
  QUOTE,
} from "./json-scanner";
import { largeValues, Slices } from "./slices";

const PART_BYTES = 64 * 1024;
/** More than fit into any request that means something. Each takes twenty times the bytes that `{}` does. */
const MAX_CONTAINERS = 3_000_000;
const MAX_DEPTH = 12;
/** Space, tab, line feed and carriage return. */
const isSpace = (byte = 0): boolean => byte === 32 || byte === 9 || byte === 10 || byte === 13;

const refuse = (message: string): HttpError =>
  new HttpError(400, "ERR_INVALID_INPUT", message, { details: { problems: [{ message }] } });

/** Assigning would take a member named `__proto__` for the prototype. */
function setMember(target: object, name: string, value: unknown): void {
  Object.defineProperty(target, name, { value, enumerable: true, writable: true, configurable: true });
}

/**
 * Reads what `JSON.parse` does, but lets other requests be served meanwhile, and refuses a list as soon as it is too
 * long. It opens each large list or object itself, and hands runs of their members to `JSON.parse`.
 */
export class LargeJson {
  private readonly slices = new Slices();
  private at = 0;
  private containers = 0;
  /** Set while one member is sought. */
  private only: string | undefined;

  constructor(
    private readonly bytes: Buffer,
    private readonly partBytes = PART_BYTES,
  ) {}

  /** The outermost object with this member at least, if it is no list or object. The rest may be left unchecked. */
  readMember(name: string): Promise<unknown> {
    this.only = name;
    return this.read();
  }

  async read(): Promise<unknown> {
    const value = await this.value("body", 0);
    if ((await this.nextByte()) !== undefined) throw this.malformed();
    return value;
  }

  private async value(name: string, depth: number): Promise<unknown> {
    const first = await this.nextByte();
    if (first !== OPEN_LIST && first !== OPEN_OBJECT) return this.parseUpTo(await this.find(COMMA));
    const isWanted = this.only === undefined || (depth === 0 && first === OPEN_OBJECT);
    if (isWanted) return this.container(first === OPEN_LIST, name, depth);
    this.at = await this.find(COMMA);
    return undefined;
  }

  private async container(isList: boolean, name: string, depth: number): Promise<object> {
    if (depth > MAX_DEPTH) throw refuse(`${name}: Lists and objects are nested too deeply.`);
    const whole: object = isList ? [] : {};
    const close = isList ? CLOSE_LIST : CLOSE_OBJECT;
    largeValues.set(whole, this.slices);
    this.at++;
    let count = 0;
    let next = await this.nextByte();
    while (next !== close) {
      if (count > 0 && this.bytes[this.at++] !== COMMA) throw this.malformed();
      count += this.smallMembers(whole) ?? (await this.largeMember(whole, name, depth));
      if (count > MAX_ENTRIES) {
        // The API's lists are named for what they hold, as "changes" and "keys" are.
        const entries = isList && /^[a-z]+s$/.test(name) ? name : "entries";
        throw refuse(`${name}: Send at most ${MAX_ENTRIES} ${entries} in a request.`);
      }
      next = await this.nextByte();
    }
    this.at++;
    return whole;
  }

  /** Adds the members that end within one part, and gives their number; nothing if the next does not end there. */
  private smallMembers(whole: object): number | undefined {
    const scanner = new JsonScanner(this.bytes, this.at);
    const closed = scanner.advance(this.partBytes);
    if (!closed && scanner.comma < 0) return undefined;
    this.containers += closed ? scanner.containers : scanner.containersBeforeComma;
    if (this.containers > MAX_CONTAINERS) {
      throw refuse(`body: Send at most ${MAX_CONTAINERS} lists and objects in a request.`);
    }
    const end = closed ? scanner.at : scanner.comma;
    let count: number;
    if (Array.isArray(whole)) {
      const entries = this.parseUpTo<unknown[]>(end, "[", "]");
      for (const entry of entries) whole.push(entry);
      count = entries.length;
    } else {
      const members = Object.entries(this.parseUpTo<object>(end, "{", "}"));
      for (const [name, value] of members) if (name === (this.only ?? name)) setMember(whole, name, value);
      count = members.length;
    }
    if (count === 0) throw this.malformed();
    return count;
  }

  private async largeMember(whole: object, wholeName: string, depth: number): Promise<1> {
    if (Array.isArray(whole)) {
      whole.push(await this.value(wholeName, depth + 1));
      return 1;
    }
    if ((await this.nextByte()) !== QUOTE) throw this.malformed();
    const name = this.parseUpTo<string>(await this.find(COLON));
    if (this.bytes[this.at++] !== COLON) throw this.malformed();
    setMember(whole, name, await this.value(name.slice(0, 60), depth + 1));
    return 1;
  }

  /** Where the next `byte` between members is, or else the closing bracket or the end. */
  private async find(byte: number): Promise<number> {
    const scanner = new JsonScanner(this.bytes, this.at);
    while (!scanner.advance(this.partBytes, byte) && scanner.at < this.bytes.length) await this.pause();
    return scanner.at;
  }

  /** Moves past any white space. */
  private async nextByte(): Promise<number | undefined> {
    for (;;) {
      await this.pause();
      const end = this.at + this.partBytes;
      while (this.at < end && isSpace(this.bytes[this.at])) this.at++;
      if (this.at < end) return this.bytes[this.at];
    }
  }

  private async pause(): Promise<void> {
    if (this.slices.isOver()) await this.slices.next();
  }

  private parseUpTo<Value>(end: number, before = "", after = ""): Value {
    try {
      const value: Value = JSON.parse(before + this.bytes.toString("utf8", this.at, end) + after);
      this.at = end;
      return value;
    } catch {
      throw this.malformed();
    }
  }

  private malformed(): SyntaxError {
    return new SyntaxError(`it is malformed at or soon after byte ${this.at}`);
  }
}
