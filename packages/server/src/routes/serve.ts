import {
  type Params,
  type Received,
  ROUTES,
  type Route,
  type RouteName,
  type Sent,
} from "@trexkit/contract/routes";
import type { FastifyInstance, FastifyReply, FastifyRequest, RouteShorthandOptions } from "fastify";
import { checkerOf } from "../requests/check";

declare module "fastify" {
  interface FastifyContextConfig {
    /** The route's entry in the contract. Pages and files have none. */
    contract?: Route;
  }
}

/** A request that has passed its route's permission and schemas. */
export type Call<Name extends RouteName> = FastifyRequest<{
  Params: Params<Name>;
  Querystring: Received<Name, "query">;
  Body: Received<Name, "body">;
  Headers: Received<Name, "headers"> extends infer Headers extends object ? Headers : unknown;
}>;

type Answer<Name extends RouteName> = Sent<Name, "answer"> extends undefined ? unknown : Sent<Name, "answer">;

/** Gives the answer, or the reply if it has sent one itself. */
export type Handler<Name extends RouteName> = (
  call: Call<Name>,
  reply: FastifyReply,
) => Promise<Answer<Name> | FastifyReply>;

export type Serve = <Name extends RouteName>(
  name: Name,
  handler: Handler<Name>,
  options?: Pick<RouteShorthandOptions, "errorHandler">,
) => void;

export function routeServer(app: FastifyInstance): Serve {
  return (name, handler, options) => {
    const route: Route = ROUTES[name];
    const [method = "", url = ""] = name.split(" ");
    const params = route.params && checkerOf(route.params, "params");
    const query = route.query && checkerOf(route.query, "querystring");
    const headers = route.headers && checkerOf(route.headers, "headers");
    const body = route.body && checkerOf(route.body, "body");
    app.route({
      ...options,
      method,
      url,
      bodyLimit: route.bodyLimit,
      config: { access: route.access, datasetInBody: route.datasetInBody, contract: route },
      async handler(request, reply) {
        params?.(request.params);
        headers?.(request.headers);
        if (query) request.query = query(request.query);
        if (body) request.body = body(request.body);
        reply.status(route.status ?? (route.answer ? 200 : 204));
        const answer = await handler(request as Call<typeof name>, reply);
        return route.answer ? answer : reply.send();
      },
    });
  };
}
