import { BODY_LIMITS, type SignInFailure } from "@trexkit/contract";
import { DEFAULT_SITE } from "@trexkit/store";
import { languageOf } from "@trexkit/texts";
import type { FastifyReply, FastifyRequest } from "fastify";
import { HAND_OVER_ID, HandOvers } from "../auth/hand-overs";
import { admit } from "../auth/providers/admit";
import type { Offered } from "../auth/providers/load";
import { reasonOf, SignInError, type WindowProvider } from "../auth/providers/provider";
import { codePage, failurePage, PAGE_HEADERS, STYLE } from "../auth/window/pages";
import { baseUrlOf } from "../http/base-url";
import { HttpError } from "../http/errors";
import { ANYONE, IncomingBody } from "../requests/incoming-body";
import type { Intake } from "../requests/intake";
import type { Context } from "./context";

const PAGE = { config: { access: "public" } } as const;

function queryOf({ url }: FastifyRequest): URLSearchParams {
  return new URLSearchParams(/\?(.*)/s.exec(url)?.[1]);
}

async function formOf({ raw }: FastifyRequest, intake: Intake): Promise<URLSearchParams> {
  const incoming = new IncomingBody(intake, raw, BODY_LIMITS.default, [ANYONE]);
  try {
    return new URLSearchParams(String(await incoming.read()));
  } finally {
    incoming.release();
  }
}

function toSignInError(error: unknown): SignInError {
  if (error instanceof SignInError) return error;
  const isThrottled = error instanceof HttpError && error.status === 429;
  return new SignInError(isThrottled ? "throttled" : "unreachable", reasonOf(error));
}

function providerRoutes(context: Context, provider: Offered<WindowProvider>): void {
  const { app, store, throttle, intake } = context;
  const handOvers = new HandOvers(context);
  const home = `/auth/providers/${provider.id}`;

  /** Shows the failure, after `tell` has passed it on to the page that waits. */
  async function showFailure(
    reply: FastifyReply,
    cause: unknown,
    language: string | undefined,
    tell: (failure: SignInFailure) => Promise<void> | undefined,
  ): Promise<FastifyReply> {
    const { request } = reply;
    const error = toSignInError(cause);
    error.report(request, provider.id);
    // With the database away the page cannot be told, but the window still can.
    await tell(error.failure)?.catch(() => undefined);
    const page = failurePage(
      languageOf(language, request.headers["accept-language"]),
      error.failure,
      request.id,
    );
    return reply.status(error.status).headers(PAGE_HEADERS).send(page);
  }

  // A link checker's HEAD must not use up a sign-in.
  const once = { ...PAGE, exposeHeadRoute: false };

  app.get(`${home}/start`, once, async (request, reply) => {
    const query = queryOf(request);
    const language = languageOf(query.get("language"), request.headers["accept-language"]);
    let state: string | undefined;
    try {
      const id = query.get("id") ?? "";
      const site = query.get("site") ?? DEFAULT_SITE;
      if (!HAND_OVER_ID.test(id)) throw new SignInError("expired", "The link is not complete.");
      if (!provider.settings.sites.includes(site)) {
        throw new SignInError("not-allowed", `The site "${site}" is not among the provider's sites.`);
      }
      await throttle.attempt("window", request.ip);
      const trip = await handOvers.leave(id, { provider: provider.id, site, language });
      state = trip.state;
      return reply.header("Referrer-Policy", "no-referrer").redirect(await provider.start(trip), 303);
    } catch (error) {
      return showFailure(reply, error, language, (failure) =>
        state ? handOvers.fail(state, "away", failure) : undefined,
      );
    }
  });

  app.route({
    ...once,
    method: provider.settings.type === "saml" ? "POST" : "GET",
    url: `${home}/callback`,
    errorHandler: (error, _request, reply) =>
      showFailure(reply, new SignInError("invalid", reasonOf(error)), undefined, () => undefined),
    async handler(request, reply) {
      const answer = request.method === "POST" ? await formOf(request, intake) : queryOf(request);
      const state = answer.get("RelayState") ?? answer.get("state") ?? "";
      let language: string | undefined;
      try {
        const trip = await handOvers.comeBack(provider.id, state);
        language = trip.language;
        const user = await admit(store, provider, trip.site, await provider.finish(trip, answer));
        const code = await handOvers.succeed(state, user);
        await throttle.forgive("window", request.ip);
        const { host } = new URL(baseUrlOf(request, context.config));
        return reply.headers(PAGE_HEADERS).send(codePage(languageOf(language), host, user.username, code));
      } catch (error) {
        // A second copy of an answer must not spoil the first.
        return showFailure(reply, error, language, (failure) =>
          language ? handOvers.fail(state, "back", failure) : undefined,
        );
      }
    },
  });

  app.get(`${home}/style.css`, PAGE, async (_request, reply) =>
    reply.type("text/css; charset=utf-8").send(STYLE),
  );

  const { metadata } = provider;
  if (metadata) {
    app.get(`${home}/metadata`, PAGE, async (_request, reply) =>
      reply.type("application/samlmetadata+xml").send(metadata()),
    );
  }
}

/** What the sign-in window visits on its way to a provider and back. It needs no cookie, script or opener. */
export function signInWindowRoutes(context: Context): void {
  for (const provider of context.providers)
    if (provider.method === "window") providerRoutes(context, provider);
}
