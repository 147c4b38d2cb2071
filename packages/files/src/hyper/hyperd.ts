import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { mkdtemp, rm } from "node:fs/promises";
import { createServer, Socket } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import pg from "pg";
import { FileError } from "../common/errors";

const USER = "tableau_internal_user";
const START_MS = 60_000;
const STOP_MS = 10_000;

const SETTINGS = [
  "--strict-settings-mode",
  `--init-user=${USER}`,
  "--no-password",
  "--skip-license",
  "--language=en_US",
  "--telemetry-opt-in=false",
  "--telemetry-enable=false",
  // Format 2 opens in Tableau 2022.1.2 and later; a newer one would need a newer Tableau.
  "--default-database-version=2",
  // The default log holds the text of each statement.
  "--log-config=",
];

/** A socket in the private folder, or a named pipe on Windows: as Node names it, and as hyperd does. */
function endpoint(folder: string, name: string): { path: string; descriptor: string } {
  if (process.platform !== "win32")
    return { path: join(folder, name), descriptor: `tab.domain://${folder}/domain/${name}` };
  const pipe = `trexkit-${randomUUID()}`;
  return { path: `\\\\.\\pipe\\${pipe}`, descriptor: `tab.pipe://./pipe/${pipe}` };
}

/** A socket's path holds about 100 bytes, and hyperd reads it as a URL. */
function socketParent(): string {
  return process.platform === "win32" || /^[\w/.-]{1,70}$/.test(tmpdir()) ? tmpdir() : "/tmp";
}

class LocalSocket extends Socket {
  constructor(private readonly path: string) {
    super();
  }

  /** `pg` knows only TCP and PostgreSQL's own socket names. */
  override connect(): this {
    return super.connect(this.path);
  }
}

/** Starts a hyperd of its own for `work`. It ends when its callback connection closes, so it never outlives us. */
export async function withHyperd<T>(program: string, work: (client: pg.Client) => Promise<T>): Promise<T> {
  const folder = await mkdtemp(join(socketParent(), "trexkit-hyper-"));
  const cleanUps: (() => unknown)[] = [() => rm(folder, { recursive: true, force: true })];
  try {
    const [callback, listener] = [endpoint(folder, "ready"), endpoint(folder, "sql")];
    const server = createServer().listen(callback.path);
    cleanUps.push(() => server.close());
    await once(server, "listening");

    const places = [
      `--callback-connection=${callback.descriptor}`,
      `--listen-connection=${listener.descriptor}`,
      `--log-dir=${folder}`,
    ];
    // In its own process group, Ctrl-C reaches only us, and we stop it in order.
    const child = spawn(program, ["run", ...SETTINGS, ...places], {
      cwd: folder,
      stdio: ["ignore", "pipe", "pipe"],
      detached: process.platform !== "win32",
      windowsHide: true,
    });
    let said = "";
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (text) => {
        said = (said + text).slice(-500);
      });
    }
    const ended = once(child, "close").then(
      ([code, signal]) => `it ended with ${signal ?? `code ${code}`}. ${said.trim()}`,
      (error: Error) => `${error.message}.`,
    );
    let lifeline: Socket | undefined;
    cleanUps.push(async () => {
      lifeline?.destroy();
      const timer = setTimeout(() => child.kill("SIGKILL"), lifeline ? STOP_MS : 0);
      await ended;
      clearTimeout(timer);
    });

    const ready = async (): Promise<undefined> => {
      const signal = AbortSignal.timeout(START_MS);
      const [socket] = (await once(server, "connection", { signal })) as [Socket];
      lifeline = socket.on("error", () => {});
      // It sends its address once it listens there.
      await once(socket, "data", { signal });
    };
    const failure = await Promise.race([ready().catch(() => "it did not answer in time."), ended]);
    if (failure) {
      throw new FileError(
        "ERR_HYPERD",
        `${program} did not start: ${failure.trim()} Check that it is a current hyperd for this machine.`,
      );
    }

    const client = new pg.Client({
      user: USER,
      database: USER,
      host: folder,
      ssl: false,
      stream: () => new LocalSocket(listener.path),
    });
    // A lost connection also fails the statement that is running.
    client.on("error", () => {});
    await client.connect();
    cleanUps.push(() => client.end());
    return await work(client);
  } finally {
    for (const cleanUp of cleanUps.reverse()) await cleanUp();
  }
}
