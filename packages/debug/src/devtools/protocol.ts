import type CDP from "chrome-remote-interface";

export type RemoteObject = Awaited<ReturnType<CDP.Client["Runtime"]["evaluate"]>>["result"];
export type Evaluation = Awaited<ReturnType<CDP.Client["Runtime"]["evaluate"]>>;
export type ExceptionDetails = NonNullable<Evaluation["exceptionDetails"]>;
export type FrameTree = Awaited<ReturnType<CDP.Client["Page"]["getFrameTree"]>>["frameTree"];

/** The DevTools events that this package listens to, with the parts of them that it reads. */
export interface Events {
  "Target.attachedToTarget": { sessionId: string; targetInfo: { type: string } };
  "Target.detachedFromTarget": { sessionId: string };
  "Page.frameAttached": { frameId: string; parentFrameId: string };
  "Page.frameNavigated": { frame: FrameTree["frame"] };
  "Runtime.executionContextCreated": {
    context: { id: number; auxData?: { isDefault: boolean; frameId: string } };
  };
  "Runtime.executionContextDestroyed": { executionContextId: number };
  "Runtime.executionContextsCleared": object;
  "Runtime.consoleAPICalled": {
    type: string;
    args: RemoteObject[];
    executionContextId: number;
    timestamp: number;
  };
  "Runtime.exceptionThrown": { exceptionDetails: ExceptionDetails; timestamp: number };
  "Runtime.bindingCalled": { name: string; payload: string; executionContextId: number };
  "Network.requestWillBeSent": {
    requestId: string;
    frameId?: string;
    request: { method: string; url: string };
  };
  "Network.responseReceived": { requestId: string; response: { status: number; statusText: string } };
  "Network.loadingFinished": { requestId: string };
  "Network.loadingFailed": {
    requestId: string;
    errorText: string;
    canceled?: boolean;
    blockedReason?: string;
    corsErrorStatus?: { corsError: string };
  };
}

/** A page, or a cross-site frame that runs in a process of its own. */
export interface Session {
  client: CDP.Client;
  /** Absent for the page itself. */
  id: string | undefined;
  send: CDP.Client["send"];
}

export function openSession(client: CDP.Client, id?: string): Session {
  const send = client.send.bind(client) as (method: string, params?: object, id?: string) => Promise<unknown>;
  return { client, id, send: ((method: string, params = {}) => send(method, params, id)) as Session["send"] };
}

/** For a command to a frame that may have gone in the meantime. */
export const unlessGone = <Result>(pending: Promise<Result>): Promise<Result | undefined> =>
  pending.catch(() => undefined);

export function describeException({ exception, text }: ExceptionDetails): string {
  if (!exception) return text;
  return exception.description ?? String(exception.value);
}
