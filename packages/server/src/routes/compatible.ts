import type { FastifyReply, FastifyRequest } from "fastify";
import { signInWithPassword } from "../auth/password-sign-in";
import { appendData } from "../compatible/append";
import { answerError, HttpError, sendError, toHttpError } from "../http/errors";
import type { Context } from "./context";

/** These routes' callers expect 404 for an unknown dataset and 500 for any other refused write, with the cause in the code. */
function answerCompatibly(error: Error, request: FastifyRequest, reply: FastifyReply): void {
  const { status, code, message, extras } = toHttpError(error, request);
  const isRefusedWrite = [400, 409, 422].includes(status);
  if (isRefusedWrite) sendError(reply, new HttpError(500, "ERR_INSERT_DATA", message, extras));
  else if (status === 503 && code !== "ERR_BUSY")
    answerError(Object.assign(new HttpError(500, code, message), { cause: error }), request, reply);
  else answerError(error, request, reply);
}

export function compatibleRoutes(context: Context): void {
  context.serve("POST /twbe/api/user/login", (request) => signInWithPassword(context, request, request.body));

  context.serve(
    "POST /twbe/api/dataset/appendData",
    async ({ caller, body: { widgetId, system, records } }) => {
      const actor = system === "Server" || system === "Desktop" ? ({ ...caller, system } as const) : caller;
      return { code: "SUCCESS" as const, records: await appendData(context.store, actor, widgetId, records) };
    },
    { errorHandler: answerCompatibly },
  );
}
