import type { Socket } from "node:net";
import type { FastifyInstance } from "fastify";

const SWEEP_EVERY_MS = 100;

/**
 * Lets a closing server end as soon as its requests are answered. Node alone would wait for the spare connections
 * that a browser opens and never uses, and for those that are kept alive after their last answer.
 */
export function dropIdleConnectionsOnClose(app: FastifyInstance): void {
  const sockets = new Set<Socket>();
  const track = (socket: Socket): void => {
    sockets.add(socket);
    socket.once("close", () => sockets.delete(socket));
  };
  // Under TLS the plain socket has read the handshake, so it is the secure one that shows whether a request came.
  app.server.on("connection", track).on("secureConnection", track);
  app.addHook("preClose", async () => {
    const timer = setInterval(() => {
      app.server.closeIdleConnections();
      for (const socket of sockets) if (socket.bytesRead === 0) socket.destroy();
      if (sockets.size === 0) clearInterval(timer);
    }, SWEEP_EVERY_MS).unref();
  });
}
