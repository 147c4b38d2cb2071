import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import mysql from "mysql2/promise";
import { expect, insert, notesOn, test } from "./support";

const OPTIONS = {
  postgres: ["ssl=on", "ssl_cert_file=../server.pem", "ssl_key_file=../server.key"],
  mariadb: ["ssl-cert=../server.pem", "ssl-key=../server.key", "require-secure-transport"],
};

for (const kind of ["postgres", "mariadb"] as const) {
  test(`${kind}: TLS checks the certificate and its name as sslmode says`, async ({
    newInstance,
    startServer,
  }) => {
    const instance = newInstance(kind, OPTIONS[kind]);
    const certificate =
      "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout server.key -out server.pem -subj /CN=localhost -addext subjectAltName=DNS:localhost";
    execFileSync("openssl", certificate.split(" "), { cwd: instance.dir, stdio: "ignore" });
    const { url } = await instance.start();
    const byName = url.replace("127.0.0.1", "localhost");
    const root = `sslrootcert=${join(instance.dir, "server.pem")}`;
    const open = (database: string) => startServer({ database });

    await open(`${byName}?${root}`);
    await open(`${url}?${root}&sslmode=verify-ca`);
    await open(`${url}?sslmode=require`);
    await expect(open(`${url}?${root}`)).rejects.toThrow(/does not match|needs a host name/);
    await expect(open(`${byName}?sslmode=verify-full`)).rejects.toThrow(
      /self-signed certificate.*sslrootcert=FILE/,
    );
    if (kind !== "postgres") return;

    const bound = `${url}?sslmode=require&channel_binding=require`;
    await open(bound);
    for (const method of ["password", "trust"]) {
      writeFileSync(join(instance.dir, "data/pg_hba.conf"), `hostssl all all 127.0.0.1/32 ${method}\n`);
      await instance.stop();
      await instance.start();
      await expect(open(bound)).rejects.toThrow("does not offer channel binding");
    }
  });
}

test("mysql: as it is installed, it takes a plain sign-in from this machine and needs TLS from others", async ({
  newInstance,
  startServer,
}) => {
  const instance = await newInstance("mysql").start();
  const asAdmin = await mysql.createConnection({ uri: instance.url, allowPublicKeyRetrieval: true });
  await asAdmin.query("create user plans@'%' identified by 'only this database'");
  await asAdmin.query("grant all on trexkit.* to plans@'%'");
  const local = Object.assign(new URL(instance.url), {
    username: "plans",
    password: "only this database",
  }).href;
  // The same address, in a spelling that is not known to be this machine.
  const remote = local.replace("127.0.0.1", "127.1");
  async function open(database: string) {
    // MySQL remembers a sign-in, and then needs neither key nor TLS, until it restarts or is told this.
    await asAdmin.query("flush privileges");
    return startServer({ database });
  }

  try {
    const notes = await notesOn(await open(local));
    expect((await notes.save([insert("a")])).status).toBe(200);
    await expect(open(`${remote}?sslmode=disable`)).rejects.toThrow(/turns TLS off.*sslmode=verify-ca/);
    await open(`${remote}?sslmode=require`);
    await open(`${remote}?sslmode=verify-ca&sslrootcert=${join(instance.dir, "data/ca.pem")}`);
  } finally {
    await asAdmin.end();
  }
});
