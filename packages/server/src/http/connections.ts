import type { IncomingMessage, ServerResponse } from "node:http";
import type { Socket } from "node:net";
import type { FastifyInstance } from "fastify";

const SWEEP_EVERY_MS = 100;

interface Connection {
  socket: Socket;
  /** What the socket had been given to send when that last changed, and when that was. */
  written?: { bytes: number; at: number };
}

/**
 * Lets a closing server end as soon as its requests are answered. Node alone would wait for the spare connections
 * that a browser opens and never uses, for those that are kept alive after their last answer, and for a caller who
 * never finishes a request or never reads its answer. Such a caller gets `graceMs`.
 */
export function dropIdleConnectionsOnClose(app: FastifyInstance, graceMs: number): void {
  const connections = new Map<string, Connection>();
  const responses = new WeakMap<Socket, ServerResponse>();
  const track = (socket: Socket): void => {
    // Under TLS the secure socket takes the place of the plain one, which has read the handshake.
    const ends = `${socket.localAddress} ${socket.remoteAddress} ${socket.remotePort}`;
    connections.set(ends, { socket });
    socket.once("close", () => connections.get(ends)?.socket === socket && connections.delete(ends));
  };
  app.server
    .on("connection", track)
    .on("secureConnection", track)
    .on("request", ({ socket }: IncomingMessage, response: ServerResponse) =>
      responses.set(socket, response),
    );

  function isHeldByCaller(connection: Connection, closedAt: number): boolean {
    const { socket } = connection;
    const now = performance.now();
    if (socket.bytesRead === 0) return true;
    if (responses.get(socket)?.writableFinished ?? true) return now - closedAt >= graceMs;
    if (socket.writableLength === 0 || connection.written?.bytes !== socket.bytesWritten) {
      connection.written = { bytes: socket.bytesWritten, at: now };
    }
    return now - connection.written.at >= graceMs;
  }

  app.addHook("preClose", async () => {
    const closedAt = performance.now();
    const timer = setInterval(() => {
      app.server.closeIdleConnections();
      for (const connection of connections.values()) {
        if (isHeldByCaller(connection, closedAt)) connection.socket.destroy();
      }
      if (connections.size === 0) clearInterval(timer);
    }, SWEEP_EVERY_MS).unref();
  });
}
