import type { ErrorBody, ErrorCode, ErrorDetails } from "@trexkit/contract";
import { FileError } from "@trexkit/files";
import { StoreError, type StoreErrorKind } from "@trexkit/store";
import type { FastifyError, FastifyInstance, FastifyReply, FastifyRequest } from "fastify";

/** A refusal whose message is meant for the caller. */
export class HttpError extends Error {
  constructor(
    readonly status: number,
    readonly code: ErrorCode,
    message: string,
    readonly extras: { details?: ErrorDetails; headers?: Record<string, string> } = {},
  ) {
    super(message);
  }
}

const MAX_MESSAGE_LENGTH = 2_000;

const STATUSES: Record<StoreErrorKind, number> = {
  invalid: 422,
  unauthorized: 401,
  forbidden: 403,
  "not-found": 404,
  conflict: 409,
  unavailable: 503,
  failed: 500,
};

export function toHttpError(error: Error, request: FastifyRequest): HttpError {
  if (error instanceof HttpError) return error;
  if (error instanceof FileError)
    return new HttpError(422, error.code, error.message, { details: error.details });
  if (error instanceof StoreError) {
    return new HttpError(STATUSES[error.kind], error.code, error.message, { details: error.details });
  }
  const { statusCode = 500 } = error as FastifyError;
  if (statusCode === 415) {
    return new HttpError(
      400,
      "ERR_INVALID_INPUT",
      'Send the body as JSON, with "Content-Type: application/json".',
    );
  }
  if (statusCode < 500) {
    return new HttpError(
      statusCode,
      statusCode === 403 ? "ERR_FORBIDDEN" : "ERR_INVALID_INPUT",
      error.message,
    );
  }
  return new HttpError(
    500,
    "ERR_GENERAL_EXCEPTION",
    `The server failed. Its admin can find the cause in the log under ${request.id}.`,
  );
}

/** A message may quote the request, and a name in that can be megabytes long. The remedy is at the end. */
function shorten(text: string): string {
  const half = MAX_MESSAGE_LENGTH / 2;
  return text.length > MAX_MESSAGE_LENGTH ? `${text.slice(0, half)}…${text.slice(-half)}` : text;
}

export function sendError(reply: FastifyReply, { status, code, message, extras }: HttpError): void {
  const { details } = extras;
  const problems = details?.problems?.map((problem) => ({
    ...problem,
    field: problem.field && shorten(problem.field),
    message: shorten(problem.message),
  }));
  const body: ErrorBody = { code, message: shorten(message), details: details && { ...details, problems } };
  // A stream that failed before its first byte may have been marked as compressed.
  reply
    .removeHeader("Content-Encoding")
    .status(status)
    .headers(extras.headers ?? {})
    .send(body);
}

export function answerError(error: Error, request: FastifyRequest, reply: FastifyReply): void {
  const refusal = toHttpError(error, request);
  const route = `${request.method} ${request.routeOptions.url}`;
  if (refusal.code === "ERR_BUSY") request.log.warn(`${route} was refused. ${refusal.message}`);
  else if (refusal.status >= 500) request.log.error({ err: error }, `${route} failed.`);
  sendError(reply, refusal);
}

/** Every failure is answered as `{code, message, details?}`. */
export function answerErrors(app: FastifyInstance): void {
  app.setErrorHandler(answerError);
  app.setNotFoundHandler(({ method, url }) => {
    const message = `This server has no ${method} ${url.split("?")[0]}. Its first page lists what it offers.`;
    throw new HttpError(404, "ERR_NOT_FOUND", message);
  });
}
