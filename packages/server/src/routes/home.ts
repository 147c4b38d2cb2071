import { baseUrlOf } from "../http/base-url";
import { homePage } from "../pages/home-page";
import type { Context } from "./context";

const POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'; frame-ancestors 'none'";

export function homeRoutes({ app, config, extensions, demo }: Context): void {
  app.get("/", { config: { access: "public" } }, async (request, reply) => {
    const page = homePage(extensions, baseUrlOf(request, config), { demo: Boolean(demo) });
    reply.type("text/html; charset=utf-8").header("Content-Security-Policy", POLICY);
    return page;
  });
}
