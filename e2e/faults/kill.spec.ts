import type { Change } from "@trexkit/contract";
import { AUDIT_COUNTS, expect, firstRow, insert, notesOn, test } from "./support";

/** One writer for each size. Single saves share transactions, and PostgreSQL takes large ones by COPY. */
const BATCH_SIZES = [1, 1, 3, 120];

for (const [kind, kills] of [
  ["sqlite", 50],
  ["postgres", 15],
  ["mariadb", 7],
  ["mysql", 7],
] as const) {
  test(`${kind}: ${kills} times kill -9 during writes loses nothing, and leaves no half batch or unaudited row`, async ({
    startServer,
    newInstance,
  }) => {
    test.slow();
    const database = kind === "sqlite" ? undefined : (await newInstance(kind).start()).url;
    const server = await startServer({ database });
    const notes = await notesOn(server);
    const sent = new Map<string, Change[]>();
    const acknowledged = new Map<string, string[]>();

    for (let round = 0; round < kills; round++) {
      let answers = 0;
      let killed: Promise<void> | undefined;
      async function keepWriting(size: number): Promise<void> {
        while (true) {
          const key = `batch ${sent.size}`;
          const changes = Array.from({ length: size }, (_, n) => insert(`${key}/${n}`, key));
          sent.set(key, changes);
          const answer = await notes.save(changes, { key }).catch((error) => {
            if (!killed) throw error;
          });
          if (!answer) return;
          expect(answer.status).toBe(200);
          acknowledged.set(
            key,
            answer.body.records.map(({ id }) => id),
          );
          // The moment varies, so that the kill falls in each stage of a write.
          if (++answers === 1 + (round % 7)) {
            setTimeout(() => {
              killed = server.stop("SIGKILL");
            }, round % 17);
          }
        }
      }
      await Promise.all(BATCH_SIZES.map(keepWriting));
      await killed;
      await server.start();
    }

    const stored = new Map<string, string[]>();
    for (const { id, values } of await notes.records()) {
      stored.set(String(values.Note), [...(stored.get(String(values.Note)) ?? []), id]);
    }
    expect([...acknowledged].filter(([key, ids]) => String(stored.get(key)) !== String(ids))).toEqual([]);
    expect([...stored].filter(([key, ids]) => ids.length !== sent.get(key)?.length)).toEqual([]);

    // Whether or not it was saved, a batch that got no answer can be sent again.
    for (const [key, changes] of sent) {
      if (!acknowledged.has(key)) expect((await notes.save(changes, { key })).status).toBe(200);
    }
    const total = String([...sent.values()].flat().length);
    expect(firstRow(server, database, AUDIT_COUNTS)).toEqual([total, total, "0"]);
  });
}
