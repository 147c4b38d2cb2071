import { once } from "node:events";
import { createServer, type IncomingHttpHeaders, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import type { ActionState } from "@trexkit/contract";
import { expect, onTestFinished, vi } from "vitest";
import type { ServerOptions } from "../src";
import { PLAN, setUp } from "./support";

export const SECRET = `whsec_${Buffer.alloc(32, "trexkit").toString("base64")}`;
export const TIMING = { pollMs: 20, retryMs: 20 };

export const eventually = <T>(check: () => T | Promise<T>) =>
  vi.waitFor(check, { timeout: 25_000, interval: 20 });

/** A webhook's receiver on loopback. Replace `answer` to have it fail or stall. */
export async function receiver() {
  const self = {
    origin: "",
    requests: [] as { headers: IncomingHttpHeaders; body: string }[],
    answer: (response: ServerResponse): unknown => response.writeHead(204).end(),
  };
  const server = createServer(async (request, response) => {
    self.requests.push({ headers: request.headers, body: await text(request) });
    self.answer(response);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => {
    server.close().closeAllConnections();
  });
  self.origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return self;
}

/** A server with an admin and the dataset Plan. */
export async function setUpActions(options: Partial<ServerOptions> = {}) {
  const server = await setUp({ actionTiming: TIMING, ...options });
  const admin = await server.user("ada", { admin: true });
  const { id } = await admin.createDataset(PLAN);
  const reaches = (state: { [Key in keyof ActionState]?: unknown }) =>
    eventually(async () => {
      const [action] = await admin.actions.list(id);
      expect(action?.state).toMatchObject(state);
      return action;
    });
  return { ...server, admin, id, reaches };
}
