import { createHmac } from "node:crypto";
import type { SavedChange } from "@trexkit/contract";
import type { Delivery } from "@trexkit/store";
import { RetryLater } from "./retry";

const TIMEOUT_MS = 15_000;

/** The header holds seconds or a date. */
const retryAfterMs = (text: string): number =>
  (/^\d+$/.test(text) ? Number(text) * 1_000 : Date.parse(text) - Date.now()) || 0;

/** As Standard Webhooks defines it. */
function signatureHeaders(secret: string, id: string, body: string): Record<string, string> {
  const timestamp = String(Math.floor(Date.now() / 1_000));
  const key = Buffer.from(secret.slice("whsec_".length), "base64");
  const signature = createHmac("sha256", key).update(`${id}.${timestamp}.${body}`).digest("base64");
  return { "webhook-id": id, "webhook-timestamp": timestamp, "webhook-signature": `v1,${signature}` };
}

/** A retry has the same id and changes. Errors name only the origin, since a path may hold a key. */
export async function sendWebhook(
  { url, secret }: { url: string; secret: string },
  { actionId, lease, through, site, dataset }: Delivery,
  changes: SavedChange[],
  signal: AbortSignal,
): Promise<void> {
  const last = changes.at(-1);
  const body = JSON.stringify({
    type: last ? "dataset.changed" : "ping",
    timestamp: last?.at ?? new Date().toISOString(),
    data: { site, dataset: { id: dataset.id, name: dataset.name, table: dataset.table }, changes },
  });
  const id = last ? `msg_${actionId}_${through}` : `msg_${lease}`;
  const { origin } = new URL(url);
  const timeout = AbortSignal.timeout(TIMEOUT_MS);
  const response = await fetch(url, {
    method: "POST",
    body,
    headers: {
      "Content-Type": "application/json",
      "User-Agent": "Trexkit",
      ...signatureHeaders(secret, id, body),
    },
    // A redirect could lead to a host that the settings do not allow.
    redirect: "manual",
    signal: AbortSignal.any([signal, timeout]),
  }).catch((error: Error) => {
    if (timeout.aborted) throw new Error(`${origin} did not answer within ${TIMEOUT_MS / 1_000} s.`);
    const code = (error.cause as NodeJS.ErrnoException | undefined)?.code ?? "the request failed";
    throw new Error(`Cannot reach ${origin} (${code}). Check the address, and that the receiver is running.`);
  });
  await response.body?.cancel().catch(() => undefined);
  const { ok, status, headers } = response;
  if (ok) return;
  const advice =
    status < 400 ? "Redirects are not followed: give the final address." : "The receiver's log may say why.";
  throw new RetryLater(
    `${origin} answered ${status}. ${advice}`,
    retryAfterMs(headers.get("Retry-After") ?? ""),
  );
}
