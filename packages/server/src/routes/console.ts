import { manifestFor } from "@trexkit/manifest";
import { DEFAULT_SITE } from "@trexkit/store";
import type { FastifyInstance } from "fastify";
import { baseUrlOf } from "../http/base-url";
import { serveFolder } from "../http/folder";
import type { Context } from "./context";

/** Two sites that shared an account would read each other's tables. */
function defaultAccount(site: string): string {
  return site === DEFAULT_SITE
    ? "tableau"
    : `tableau_${site.toLowerCase().replace(/[^a-z0-9]/g, "_")}`.slice(0, 32);
}

/** Serves the built console. */
export async function serveConsole(app: FastifyInstance, dir: string): Promise<void> {
  await serveFolder(app, "/console/", dir, "closed");
  const route = { config: { access: "public" } } as const;
  // Relative, so that it holds under a proxy's sub-path.
  app.get("/console", route, ({ url }, reply) => reply.redirect(`console/${/\?.*/.exec(url)?.[0] ?? ""}`));
}

export function consoleRoutes({ serve, store: { reports }, config, extensions }: Context): void {
  serve("GET /api/v1/summaries", async ({ caller, query: { archived } }) => ({
    summaries: await reports.summaries(caller.site, {
      archived,
      owner: caller.admin ? undefined : caller.username,
    }),
  }));

  serve("POST /api/v1/datasets/:id/browse", ({ caller, params: { id }, body }) =>
    reports.browse(caller, id, body),
  );

  serve("GET /api/v1/setup", async (request) => {
    const { site } = request.caller;
    const baseUrl = baseUrlOf(request, config);
    return {
      baseUrl,
      extensions: extensions.map((extension) => ({
        app: extension.app,
        name: extension.name.en_US ?? extension.app,
        description: extension.description.en_US ?? "",
        url: manifestFor(extension, baseUrl).url,
        standalone: extension.standalone ?? false,
      })),
      reader: await reports.readerSql(site, request.query.account ?? defaultAccount(site)),
    };
  });
}
