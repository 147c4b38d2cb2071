import { randomUUID } from "node:crypto";
import { hash, verify } from "@node-rs/argon2";
import { PASSWORD_LENGTH } from "@trexkit/contract";

/** Keyboards differ in how they encode the same accented letter. */
const normalise = (password: string): string => password.normalize("NFKC");

/** Argon2id with 19 MiB and two passes. The hash records these, so they can be raised later. */
export async function hashPassword(password: string): Promise<string> {
  const { min, max } = PASSWORD_LENGTH;
  if (password.length < min || password.length > max) {
    throw new RangeError(`A password takes ${min} to ${max} characters.`);
  }
  return hash(normalise(password), { memoryCost: 19_456, timeCost: 2, parallelism: 1 });
}

let decoy: Promise<string> | undefined;

/** Takes as long without a hash as with one, so that the time does not tell which users exist. */
export async function verifyPassword(
  passwordHash: string | null | undefined,
  password: string,
): Promise<boolean> {
  decoy ??= hashPassword(randomUUID());
  return (await verify(passwordHash ?? (await decoy), normalise(password))) && Boolean(passwordHash);
}
