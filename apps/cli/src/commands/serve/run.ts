import { setFlagsFromString } from "node:v8";
import { createServer, listen, serveConsole } from "@trexkit/server";
import { distPath } from "../../dist";
import { asUsageError, withStore } from "../../settings";
import { untilStopped } from "../../signals";
import type { ServeFlags } from "./command";

export function serve(flags: ServeFlags): Promise<void> {
  // By default the heap may grow to four times what is in use before it is collected, which large pages soon reach.
  setFlagsFromString("--heap-growing-percent=100");
  return withStore(
    { ...flags, allowOrigins: flags.allowOrigin },
    async (store, config) => {
      const server = await createServer({ ...config, store, extensionsDir: distPath("extensions") }).catch(
        asUsageError,
      );
      try {
        await serveConsole(server, distPath("console"));
        const address = await listen(server, config);
        const stopped = untilStopped();
        console.log(`Listening on ${address}`);
        for (const warning of store.warnings) console.error(warning);
        const hasProviders = Object.keys(config.signIn?.providers ?? {}).length > 0;
        if (!hasProviders && (await store.users.none())) {
          console.error(
            'Nobody can sign in yet. Add a user with "trexkit user add NAME --admin --password-stdin".',
          );
        }
        await stopped;
      } finally {
        await server.close();
      }
    },
    { create: true },
  );
}
