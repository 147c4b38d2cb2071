import { BODY_LIMITS } from "@trexkit/contract";
import {
  type Params,
  type Received,
  ROUTES,
  type Route,
  type RouteName,
  type Sent,
} from "@trexkit/contract/routes";
import type { Store } from "@trexkit/store";
import type { FastifyInstance, FastifyReply, FastifyRequest, RouteShorthandOptions } from "fastify";
import { admit, demandDataset } from "../auth/access";
import { compress } from "../http/compress";
import { checkerOf } from "../requests/check";
import { demandType, JSON_TYPE, mediaTypeOf, parseForm, parseJson } from "../requests/formats";
import { ANYONE, IncomingBody } from "../requests/incoming-body";
import type { Intake } from "../requests/intake";

/** A request that has passed its route's permission and schemas. */
type Call<Name extends RouteName> = FastifyRequest<{
  Params: Params<Name>;
  Querystring: Received<Name, "query">;
  Body: Received<Name, "body">;
  Headers: Received<Name, "headers"> extends infer Headers extends object ? Headers : unknown;
}>;

type Answer<Name extends RouteName> = Sent<Name, "answer"> extends undefined ? unknown : Sent<Name, "answer">;

/** Gives the answer, or the reply if it has sent one itself. `saveUpload` is for a route whose body is a file. */
export type Handler<Name extends RouteName> = (
  call: Call<Name>,
  reply: FastifyReply,
  saveUpload: (path: string) => Promise<void>,
) => Promise<Answer<Name> | FastifyReply>;

export type Serve = <Name extends RouteName>(
  name: Name,
  handler: Handler<Name>,
  options?: Pick<RouteShorthandOptions, "errorHandler">,
) => void;

/** Whom a body's bytes count against. */
function holdersOf({ access, datasetInBody }: Route, { caller, params }: FastifyRequest): string[] {
  if (access === "public") return [ANYONE];
  const inPath = access.startsWith("dataset:") && !datasetInBody;
  return inPath ? [`user ${caller.id}`, `dataset ${(params as { id: string }).id}`] : [`user ${caller.id}`];
}

/** A request is let in before its body is read. Then come the counts, and last the list of its problems. */
export function routeServer(app: FastifyInstance, store: Store, intake: Intake): Serve {
  /** The token may have been revoked, or the rights changed, while the body was on its way. */
  async function arrived<Result>(request: FastifyRequest, arrival: Promise<Result>): Promise<Result> {
    const start = performance.now();
    const result = await arrival;
    if (performance.now() - start >= intake.limits.slowMs) await admit(request, store);
    return result;
  }

  async function readBody(route: Route, request: FastifyRequest, incoming: IncomingBody): Promise<unknown> {
    const { consumes = [], datasetInBody } = route;
    const type = request.headers["content-type"];
    if (type !== undefined || !incoming.isEmpty) demandType(type, [...consumes, JSON_TYPE]);
    const bytes = await arrived(request, incoming.read());
    if (route.consumes?.includes(mediaTypeOf(type))) return parseForm(bytes, type);
    if (datasetInBody) {
      const id = await demandDataset(request, store, await parseJson(bytes, datasetInBody));
      incoming.addHolder(`dataset ${id}`);
    }
    return parseJson(bytes);
  }

  return (name, handler, options) => {
    const route: Route = ROUTES[name];
    const { access, datasetInBody, bodyLimit = BODY_LIMITS.default, answer, status } = route;
    const [method = "", url = ""] = name.split(" ");
    const params = route.params && checkerOf(route.params, "params");
    const query = route.query && checkerOf(route.query, "querystring");
    const headers = route.headers && checkerOf(route.headers, "headers");
    const body = route.body && checkerOf(route.body, "body");
    app.route({
      ...options,
      method,
      url,
      config: { access, datasetInBody, contract: route },
      onSend: compress,
      async handler(request, reply) {
        params?.(request.params);
        headers?.(request.headers);
        if (query) request.query = query(request.query);
        const incoming = new IncomingBody(intake, request.raw, bodyLimit, holdersOf(route, request));
        try {
          if (body) request.body = await body(await readBody(route, request, incoming));
          reply.status(status ?? (answer ? 200 : 204));
          const saveUpload = (path: string): Promise<void> => arrived(request, incoming.saveAs(path));
          const result = await handler(request as Call<typeof name>, reply, saveUpload);
          return answer ? result : reply.send();
        } finally {
          incoming.release();
        }
      },
    });
  };
}
