import { hostSystem } from "@trexkit/api-client/tableau";
import { WriteBackClient, WriteBackError } from "@trexkit/api-client/write-back";
import type { Identity, Session, SignInOptions } from "@trexkit/contract";
import { createStore, type StoreApi } from "zustand/vanilla";
import { readServerUrl, type ServerAddress } from "./address";
import { readToken, watchToken, writeToken } from "./tokens";

export type ConnectionState =
  | { status: "connecting" }
  | { status: "failed"; error: unknown }
  /** `expired` when the server ended the sign-in; whatever was on screen should then stay. */
  | { status: "signed-out"; options: SignInOptions; expired: boolean }
  | { status: "signed-in"; options: SignInOptions; identity: Identity };

/** A proxy's 401 says nothing about the token. */
function isUnauthorized(error: unknown): boolean {
  return error instanceof WriteBackError && error.status === 401 && error.code !== "ERR_BAD_RESPONSE";
}

function signedOutError(): WriteBackError {
  return new WriteBackError(401, "ERR_UNAUTHORIZED", "The person who began this is no longer signed in.");
}

/** Makes a request with the client that it is given. */
export type Call = <T>(request: (client: WriteBackClient) => Promise<T>) => Promise<T>;

/** A person's sign-in to one site of one server. Frames that share storage share it, and so does a dialog. */
export class Connection {
  readonly state: StoreApi<ConnectionState> = createStore<ConnectionState>(() => ({ status: "connecting" }));
  readonly host: string;
  /** For the calls that need no token. Make the others through `call`. */
  readonly client: WriteBackClient;
  private readonly storageKey: string;
  /** Each is awaited while the token still holds. None may reject. */
  readonly beforeSignOut = new Set<() => Promise<void>>();
  private token: string | undefined;
  /** A token can arrive from another frame, and until the server has been asked nobody knows whose it is. */
  private identified: { token: string | undefined; username: string } | undefined;

  constructor(baseUrl: string, site: string) {
    this.host = new URL(baseUrl).host;
    this.storageKey = `trexkit.token ${baseUrl} ${site}`;
    this.client = new WriteBackClient({ baseUrl, site, system: hostSystem(), token: () => this.token });
    this.token = readToken(this.storageKey);
    watchToken(this.storageKey, () => {
      this.token = readToken(this.storageKey);
      void this.connect();
    });
  }

  /** Finds out whether the token still holds. It never rejects, and opens nothing. */
  async connect(): Promise<void> {
    try {
      const { token } = this;
      const [options, identity] = await Promise.all([
        this.client.signInOptions(),
        token === undefined ? undefined : this.identify(),
      ]);
      // Whatever brought the newer token reports on it.
      if (this.token !== token) return;
      if (identity) this.enter({ status: "signed-in", options, identity });
      else if (options.demo) await this.accept(await this.client.demoLogin());
      else this.enter({ status: "signed-out", options, expired: false });
    } catch (error) {
      this.enter({ status: "failed", error });
    }
  }

  async signIn(username: string, password: string, provider?: string): Promise<void> {
    await this.accept(await this.client.login(username, password, provider));
  }

  /** Takes a session from any way of signing in. */
  async accept(session: Session): Promise<void> {
    this.keep(session.token);
    const [options, identity] = await Promise.all([this.client.signInOptions(), this.client.me()]);
    if (this.token === session.token) this.enter({ status: "signed-in", options, identity });
  }

  async signOut(): Promise<void> {
    await Promise.all(Array.from(this.beforeSignOut, (finish) => finish()));
    // With the server out of reach the token is still forgotten here, and lapses there.
    await this.client.logout().catch(() => undefined);
    this.leave(false);
  }

  /** Makes a request, and notices when the sign-in has lapsed. */
  async call<T>(request: (client: WriteBackClient) => Promise<T>): Promise<T> {
    const { token } = this;
    try {
      return await request(this.client);
    } catch (error) {
      const state = this.state.getState();
      if (!isUnauthorized(error) || state.status !== "signed-in") throw error;
      if (state.options.demo) await this.accept(await this.client.demoLogin());
      // A sign-in that came while the request was under way deserves its own try.
      if (this.token !== token) return request(this.client);
      this.leave(true);
      throw error;
    }
  }

  /** Makes requests for one person. They fail while someone else is signed in, so nothing is sent in the wrong name. */
  callAs(username: string): Call {
    const isSignedIn = (): boolean =>
      this.identified?.username === username && this.identified.token === this.token;
    return async (request) => {
      if (!isSignedIn()) throw signedOutError();
      return this.call((client) => (isSignedIn() ? request(client) : Promise.reject(signedOutError())));
    };
  }

  private async identify(): Promise<Identity | undefined> {
    try {
      return await this.client.me();
    } catch (error) {
      if (isUnauthorized(error)) return undefined;
      throw error;
    }
  }

  private keep(token: string): void {
    this.token = token;
    writeToken(this.storageKey, token);
  }

  private leave(expired: boolean): void {
    this.token = undefined;
    // After an expiry other frames find out at their own next request, and so keep what they show.
    if (!expired) writeToken(this.storageKey, undefined);
    const state = this.state.getState();
    if ("options" in state) this.enter({ status: "signed-out", options: state.options, expired });
  }

  private enter(state: ConnectionState): void {
    if (state.status === "signed-in")
      this.identified = { token: this.token, username: state.identity.username };
    this.state.setState(state, true);
  }
}

const connections = new Map<string, Connection>();

export function connectionTo({ server, site }: ServerAddress): Connection {
  // An extension's page lies at /extensions/<app>/ on its own server.
  const baseUrl = readServerUrl(server || new URL("../..", location.href).href) ?? location.origin;
  const key = `${baseUrl} ${site}`;
  let connection = connections.get(key);
  if (!connection) {
    connection = new Connection(baseUrl, site);
    connections.set(key, connection);
    void connection.connect();
  }
  return connection;
}
