import swagger from "@fastify/swagger";
import type { Route } from "@trexkit/contract/routes";
import { ErrorBody } from "@trexkit/contract/wire";
import type { FastifySchema } from "fastify";
import { jsonSchemaTransform } from "fastify-type-provider-zod";
import type { OpenAPIV3_1 } from "openapi-types";
import { z } from "zod";
import { compress } from "../http/compress";
import type { Context } from "./context";

const commonHeaders = z.object({
  ExtensionSite: z.string().optional().describe('The site, percent-encoded; without it, "default"'),
});

function successOf({ answer, status }: Route): object {
  if (!answer) return { 204: z.undefined() };
  const file = { description: "The file", content: { "*/*": { schema: z.file() } } };
  return { [status ?? 200]: answer === "file" ? file : answer };
}

function operationOf(url: string, route: Route): FastifySchema {
  const { summary, description, consumes, access, params, query, headers, body } = route;
  const inPath = Array.from(url.matchAll(/:(\w+)/g), ([, name]) => [name, z.string()]);
  return {
    summary,
    description,
    consumes,
    params: params ?? z.object(Object.fromEntries(inPath)),
    querystring: query,
    headers: url.startsWith("/api/") ? commonHeaders.extend(headers?.shape ?? {}) : headers,
    body: body ?? (consumes && z.file()),
    security: access === "public" ? [] : [{ token: [] }],
    response: successOf(route),
  };
}

/** Describes the routes of the contract that this server has. */
export async function openApiRoutes({ app, config }: Context): Promise<void> {
  await app.register(swagger, {
    openapi: {
      openapi: "3.1.0",
      info: { title: "Trexkit write-back API", version: "1" },
      servers: [{ url: config.publicUrl ?? "/" }],
      components: {
        securitySchemes: { token: { type: "http", scheme: "bearer" } },
        schemas: { ErrorBody: z.toJSONSchema(ErrorBody) as OpenAPIV3_1.SchemaObject },
      },
    },
    transform(document) {
      const route = document.route.config?.contract;
      const { schema, url } = jsonSchemaTransform({
        ...document,
        schema: route ? operationOf(document.url, route) : { hide: true },
      });
      const failure = { description: ErrorBody.description, $ref: "#/components/schemas/ErrorBody" };
      return { url, schema: { ...schema, response: { ...Object(schema.response), default: failure } } };
    },
  });
  app.get("/api/v1/openapi.json", { config: { access: "public" }, onSend: compress }, async () =>
    app.swagger(),
  );
}
