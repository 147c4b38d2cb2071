import { hash, randomBytes, randomUUID } from "node:crypto";

let millisecond = 0;
let prefix = "";
let counter = 0;

function timePart(milliseconds: number): string {
  const time = milliseconds.toString(16).padStart(12, "0");
  return `${time.slice(0, 8)}-${time.slice(8)}`;
}

/**
 * A version 7 UUID, each greater than this process's last, so that indexes grow at their end. Random bits are drawn once
 * a millisecond and then counted up (RFC 9562, section 6.2).
 */
export function newId(): string {
  const now = Date.now();
  if (now > millisecond) {
    millisecond = now;
    const random = randomBytes(6).toString("hex");
    prefix = `${timePart(now)}-7${random.slice(0, 3)}-8${random.slice(3, 6)}-${random.slice(6, 10)}`;
    counter = 0;
  }
  return prefix + (counter++).toString(16).padStart(8, "0");
}

/**
 * Gives the version 7 UUIDs of a dataset's changes at one instant. They sort by instant and then by the change's number,
 * so by commit order, whichever server made them.
 */
export function changeIds(milliseconds: number): (number: number) => string {
  const time = timePart(milliseconds);
  const random = randomUUID().slice(0, 8);
  return (number) => {
    const digits = number.toString(16).padStart(10, "0");
    return `${time}-7${digits.slice(0, 3)}-8${digits.slice(3, 6)}-${digits.slice(6)}${random}`;
  };
}

/** 128 bits of SHA-256 in hex: short enough to index, and equal or not whatever the database's collation. */
export function digest(text: string): string {
  return hash("sha256", text).slice(0, 32);
}

/** Identifies a name within a site, ignoring case and how accents are encoded. */
export function nameKey(site: string, name: string): string {
  return digest(JSON.stringify([site, name.trim().normalize("NFC").toLowerCase()]));
}
