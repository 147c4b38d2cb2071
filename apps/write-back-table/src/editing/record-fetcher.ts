import { LIMITS } from "@trexkit/contract";
import type { EditingSession } from "@trexkit/editing";
import { type Marks, type Member, type Row, recordKey } from "../model/marks";

/** Small enough that an answer is taken in between two pages of marks. */
const PLACES_A_REQUEST = Math.min(20_000, LIMITS.placesPerGrid);
/** A grid this small is read with its records' ids, which spares its saves a request. */
const SMALL_GRID_PLACES = 1_000;

/** Reads the records for a sheet's marks while those are still coming in. */
export class RecordFetcher {
  private rowsAsked = 0;
  private membersAsked = 0;
  /** One request at a time, so that a save always finds a free connection. */
  private requests: Promise<void> = Promise.resolve();
  private readonly knownRows: Set<string>;
  private readonly knownMembers: Set<string>;

  /** The session has kept the records of `known` current since they were read, so those are not read again. */
  constructor(
    private readonly session: EditingSession,
    private readonly marks: Marks,
    private readonly signal: AbortSignal,
    known?: Marks,
  ) {
    this.knownRows = new Set(known?.rows.map(({ id }) => id));
    this.knownMembers = new Set(known?.members.map(({ id }) => id));
  }

  /** Asks for the places that the marks have gained since the last call. */
  askForNew(): void {
    const { rows, members } = this.marks;
    this.ask(rows.slice(0, this.rowsAsked), members.slice(this.membersAsked));
    this.ask(rows.slice(this.rowsAsked), members.slice());
    this.rowsAsked = rows.length;
    this.membersAsked = members.length;
  }

  /** Rejects if any request failed. */
  finished(): Promise<void> {
    return this.requests;
  }

  private ask(rows: Row[], members: Member[]): void {
    this.request(
      rows.filter(({ id }) => !this.knownRows.has(id)),
      members,
    );
    this.request(
      rows.filter(({ id }) => this.knownRows.has(id)),
      members.filter(({ id }) => !this.knownMembers.has(id)),
    );
  }

  private request(allRows: Row[], members: Member[]): void {
    if (members.length === 0) return;
    const key = this.marks.across?.name;
    const across =
      key === undefined ? undefined : { key, members: members.map(({ values }) => values[0] ?? null) };
    const versions = this.marks.rows.length * this.marks.members.length <= SMALL_GRID_PLACES;
    const step = Math.floor(PLACES_A_REQUEST / members.length);
    for (let start = 0; start < allRows.length; start += step) {
      const rows = allRows.slice(start, start + step);
      this.requests = this.requests.then(async () => {
        if (this.signal.aborted) return;
        const keys = rows.flatMap((row) => members.map((member) => recordKey(row, member)));
        await this.session.loader.readGrid(
          { rows: rows.map(({ values }) => values), across, versions },
          keys,
        );
      });
    }
    // A failure is reported by `finished`, which may be called much later.
    this.requests.catch(() => undefined);
  }
}
