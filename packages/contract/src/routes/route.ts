import type { z } from "zod";

export type Method = "GET" | "POST" | "PUT" | "PATCH" | "DELETE";

/** Who may call a route. A token that is limited to datasets passes only `any-token`, `dataset:read` and `dataset:write`. */
export type Access =
  | "public"
  | "any-token"
  | "signed-in"
  | "site:author"
  | "site:admin"
  | "dataset:read"
  | "dataset:write"
  | "dataset:manage";

export interface Route {
  summary: string;
  description?: string;
  access: Access;
  /** The member of the body that holds the dataset's id. Without it, the id is the path's `:id`. */
  datasetInBody?: string;
  /**
   * Open pages call it every second, so its requests are not logged. With `?recent=true` the caller is identified from
   * memory, and the handler must hold them to `access` itself.
   */
  polled?: boolean;
  /** Only where a part of the path must be more than any text. */
  params?: z.ZodObject;
  query?: z.ZodObject;
  headers?: z.ZodObject;
  body?: z.ZodType;
  /** The body's media types, where it is not JSON. Without `body`, it is a file. */
  consumes?: readonly string[];
  /** In bytes. Default: `BODY_LIMITS.default`. */
  bodyLimit?: number;
  /** The body of a success, or `file` for a download. Without it, a success is 204. */
  answer?: z.ZodType | "file";
  status?: 201;
}

/** Routes by method and path, as in `GET /api/v1/datasets/:id`. */
export type Routes = Record<`${Method} /${string}`, Route>;
