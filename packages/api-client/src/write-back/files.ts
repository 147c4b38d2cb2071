import {
  EVENTS_TYPE,
  FULL_LENGTH_HEADER,
  type ImportEvent,
  type ImportReport,
  type TableView,
} from "@trexkit/contract";
import { type AnyInput, type Connection, type RouteName, startCall } from "./call";
import { WriteBackError } from "./error";
import type { ExportFileOptions, ImportFileOptions } from "./options";
import { parseAnswer, refusal, unreachable } from "./transport";

/** The server refuses any other parameter. */
const IMPORT_QUERY = [
  "locale",
  "encoding",
  "sheet",
  "across",
  "field",
  "year",
  "since",
  "seen",
  "conflicts",
  "overwrite",
  "skipUnmatched",
  "skipReadOnly",
] as const;

/** Sends one request and hands over the pieces of a successful answer as they come. */
async function transfer(
  client: Connection,
  name: RouteName,
  input: AnyInput,
  init: { body?: Blob | string; signal?: AbortSignal },
  onPiece: (piece: Uint8Array<ArrayBuffer>, response: Response) => void,
): Promise<Response> {
  const { baseUrl } = client;
  const lost = (): never => {
    throw init.signal?.aborted ? new WriteBackError(0, "ERR_CANCELLED", "Cancelled.") : unreachable(baseUrl);
  };
  const response = await startCall(client, name, input, init).catch(lost);
  if (!response.ok || !response.body) {
    throw refusal(baseUrl, response.status, parseAnswer(await response.text().catch(lost)));
  }
  const reader = response.body.getReader();
  for (;;) {
    const { value } = await reader.read().catch(lost);
    if (!value) return response;
    onPiece(value, response);
  }
}

export async function upload(
  client: Connection,
  name: Extract<RouteName, `${string}/import${string}`>,
  id: string,
  file: Blob,
  options: ImportFileOptions,
): Promise<ImportReport> {
  // A browser refuses a file that was saved again after it was chosen, and fetch would blame the network.
  await file
    .slice(0, 1)
    .arrayBuffer()
    .catch(() => {
      throw new WriteBackError(0, "ERR_FILE_CHANGED", "The file has changed or moved. Choose it again.");
    });
  const { signal, onProgress, idempotencyKey, table, mine, theirs } = options;
  const headers = {
    "Content-Type": "application/octet-stream",
    Accept: EVENTS_TYPE,
    "Idempotency-Key": idempotencyKey,
  };
  const extras = new Blob(table || mine || theirs ? [JSON.stringify({ table, mine, theirs })] : []);
  const query = Object.fromEntries(IMPORT_QUERY.map((name) => [name, options[name]]));
  const decoder = new TextDecoder();
  let unfinished = "";
  let last: ImportEvent = {};
  onProgress?.({ phase: "uploading", done: 0, total: file.size });
  const input = { params: { id }, query: { ...query, extraBytes: extras.size || undefined }, headers };
  const { status } = await transfer(
    client,
    name,
    input,
    { body: extras.size > 0 ? new Blob([file, extras]) : file, signal },
    (piece) => {
      const lines = (unfinished + decoder.decode(piece, { stream: true })).split("\n");
      unfinished = lines.pop() ?? "";
      for (const line of lines) {
        last = parseAnswer(line) ?? {};
        if (last.progress) onProgress?.(last.progress);
      }
    },
  );
  if (last.report) return last.report;
  throw refusal(client.baseUrl, last.error?.status ?? status, last.error);
}

export async function download(
  client: Connection,
  id: string,
  { format, authors, across, asOf, seq, signal, onProgress }: ExportFileOptions,
  table?: TableView,
): Promise<{ name: string; blob: Blob }> {
  const pieces: Uint8Array<ArrayBuffer>[] = [];
  let done = 0;
  onProgress?.({ phase: "writing", done });
  const { headers, status } = await transfer(
    client,
    `${table ? "POST" : "GET"} /api/v1/datasets/:id/export`,
    table
      ? { params: { id }, headers: { "Content-Type": "application/json" } }
      : { params: { id }, query: { format, authors, across, asOf, seq } },
    { body: JSON.stringify(table), signal },
    (piece, response) => {
      pieces.push(piece);
      done += piece.length;
      onProgress?.({
        phase: "downloading",
        done,
        total:
          Number(response.headers.get(FULL_LENGTH_HEADER) ?? response.headers.get("Content-Length")) ||
          undefined,
      });
    },
  );
  const name = /filename\*=UTF-8''([^;]+)/.exec(headers.get("Content-Disposition") ?? "")?.[1];
  // Without it this is some other page, such as a proxy's sign-in form.
  if (!name) throw refusal(client.baseUrl, status);
  return {
    name: decodeURIComponent(name),
    blob: new Blob(pieces, { type: headers.get("Content-Type") ?? "" }),
  };
}
