import type { ErrorBody } from "@trexkit/contract";
import { type Answer, type AnyInput, type Connection, type RouteName, startCall, withoutSlash } from "./call";
import { WriteBackError } from "./error";

const DEFAULT_TIMEOUT_MS = 30_000;

/** A browser refuses to send a larger body with `keepalive`, so such a one goes without. */
const KEEPALIVE_BYTES = 65_536;

/** JSON would turn these into null, which clears the field. As text they are refused by name. */
function keepNonFinite(_key: string, value: unknown): unknown {
  return typeof value === "number" && !Number.isFinite(value) ? String(value) : value;
}

/** The one place where the server is trusted to keep to the contract. Gives nothing for text that is no JSON object. */
export function parseAnswer<Expected>(text: string): Expected | undefined {
  try {
    const value: Expected = JSON.parse(text);
    return typeof value === "object" && value !== null ? value : undefined;
  } catch {
    return undefined;
  }
}

export async function send<Name extends RouteName>(
  connection: Connection,
  name: Name,
  input: AnyInput,
): Promise<Answer<Name>> {
  const { baseUrl, timeoutMs = DEFAULT_TIMEOUT_MS } = connection;
  const body = JSON.stringify(input.body, keepNonFinite);
  const headers = { ...input.headers, "Content-Type": body && "application/json" };
  const keepalive = input.keepalive && new Blob([body]).size <= KEEPALIVE_BYTES;
  const abort = new AbortController();
  const timer = setTimeout(() => abort.abort(), timeoutMs);
  let response: Response;
  let text: string;
  try {
    response = await startCall(
      connection,
      name,
      { ...input, headers },
      { body, keepalive, signal: abort.signal },
    );
    text = response.status === 204 ? "{}" : await response.text();
  } catch {
    const late = `${withoutSlash(baseUrl)} did not answer within ${timeoutMs / 1000} s. Try again.`;
    throw abort.signal.aborted ? new WriteBackError(0, "ERR_TIMEOUT", late) : unreachable(baseUrl);
  } finally {
    clearTimeout(timer);
  }

  const answer = response.ok ? parseAnswer<Answer<Name>>(text) : undefined;
  if (answer) return answer;
  throw refusal(baseUrl, response.status, parseAnswer(text));
}

export function unreachable(baseUrl: string): WriteBackError {
  return new WriteBackError(
    0,
    "ERR_UNREACHABLE",
    `${withoutSlash(baseUrl)} could not be reached. Check the address, that the server is running, and that it allows this page's origin.`,
  );
}

export function refusal(baseUrl: string, status: number, answer: Partial<ErrorBody> = {}): WriteBackError {
  const { code, message, details } = answer;
  if (typeof code === "string" && typeof message === "string") {
    return new WriteBackError(status, code, message, details);
  }
  return new WriteBackError(
    status,
    "ERR_BAD_RESPONSE",
    `The answer from ${withoutSlash(baseUrl)} (status ${status}) is not a Trexkit server's. Check the address and any proxy in front of it.`,
  );
}
