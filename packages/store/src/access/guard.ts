import type {
  Condition,
  DatasetAccess,
  ErrorDetails,
  Grant,
  InputProblem,
  Key,
  Value,
  Values,
} from "@trexkit/contract";
import { covers, describeReadOnly, whyReadOnly } from "@trexkit/dataset";
import type { DatasetEntry } from "../catalog/catalog";
import type { Actor } from "../core/actor";
import { StoreError } from "../core/errors";

export type Need = "read" | "write" | "manage";

/** All that is needed to decide who may use a dataset. */
export type Guarded = Pick<DatasetEntry, "owner" | "rules"> & { dataset: { id: string } };

function isFor(grant: Grant, { id, groupIds = [] }: Actor): boolean {
  if (grant.to === "everyone") return true;
  return grant.to === "user" ? grant.id === id : groupIds.includes(grant.id);
}

const reaches = ({ datasetIds }: Actor, id: string): boolean => datasetIds?.includes(id) ?? true;

/** The one place that turns roles, ownership, grants and a token's limit into what someone may do. */
export function accessOf({ dataset, owner, rules }: Guarded, actor: Actor): DatasetAccess {
  const { username } = actor;
  const { grants, locks } = rules;
  if (!reaches(actor, dataset.id)) return { username, manage: false, permits: [], locks: [] };
  if (actor.role === "admin" || username === owner) {
    return { username, manage: !actor.datasetIds, permits: [{ access: "write" }], locks };
  }
  const permits = grants
    .filter((grant) => isFor(grant, actor))
    .map(({ access, where }) => ({ access, where }));
  return { username, manage: false, permits, locks };
}

const limitedToken = (): StoreError =>
  new StoreError(
    "forbidden",
    "ERR_FORBIDDEN",
    "This token is limited to the records of certain datasets. Use another token.",
  );

/** For what needs no right to the dataset: only a token's limit still holds. */
export function demandReach(actor: Actor, datasetId: string): void {
  if (!reaches(actor, datasetId)) throw limitedToken();
}

/** The actor's access, or a refusal if it does not meet the need for any record. */
export function demand(entry: Guarded, actor: Actor, need: Need): DatasetAccess {
  const access = accessOf(entry, actor);
  const refuse = (message: string, details?: ErrorDetails): Error =>
    new StoreError("forbidden", "ERR_FORBIDDEN", message, details);
  const ask = `Ask its owner, ${entry.owner}, or an admin.`;
  demandReach(actor, entry.dataset.id);
  if (actor.datasetIds && need === "manage") throw limitedToken();
  if (access.permits.length === 0)
    throw refuse(`You have no access to this dataset. ${ask}`, { owner: entry.owner });
  if (need === "manage" && !access.manage) throw refuse(`You may not manage this dataset. ${ask}`);
  if (need === "write" && access.permits.every((permit) => permit.access === "read")) {
    throw refuse(`You may only read this dataset. ${ask}`, { readOnly: { code: "no-write" } });
  }
  return access;
}

/** Which records a read may show. */
export type Sight = Pick<Guard, "seesAll" | "sees" | "rowRules">;

/** For work on a whole dataset by someone who manages it. */
export const EVERY_RECORD: Sight = { seesAll: true, sees: () => true, rowRules: undefined };

/** One actor's rights, record by record. `cells` begin with a record's keys. */
export class Guard {
  /** Whether no row rule hides a record. */
  readonly seesAll: boolean;
  /** A record is seen if it meets every condition of one of these. Undefined when all are seen. */
  readonly rowRules: Condition[][] | undefined;
  private readonly writesAll: boolean;
  private readonly access: DatasetAccess;
  private readonly keys: Key[];

  constructor(entry: DatasetEntry, actor: Actor, need: Need) {
    this.access = demand(entry, actor, need);
    this.keys = entry.dataset.keys;
    const unruled = this.access.permits.filter(({ where }) => !where);
    this.seesAll = unruled.length > 0;
    this.rowRules = this.seesAll ? undefined : this.access.permits.map(({ where = [] }) => where);
    this.writesAll = this.access.locks.length === 0 && unruled.some(({ access }) => access === "write");
  }

  sees(cells: readonly Value[]): boolean {
    if (this.seesAll) return true;
    const values = this.keyValues(cells);
    return this.access.permits.some((permit) => covers(permit, this.keys, values));
  }

  /** Why the change at `record` is refused, if it is. `writer` wrote the version that it replaces. */
  refusal(record: number, cells: readonly Value[], writer: string | null): InputProblem | undefined {
    if (this.writesAll) return undefined;
    const readOnly = whyReadOnly(this.access, this.keys, this.keyValues(cells), writer);
    return readOnly && { record, message: describeReadOnly(readOnly), readOnly };
  }

  private keyValues(cells: readonly Value[]): Values {
    return Object.fromEntries(this.keys.map(({ name }, index) => [name, cells[index] ?? null]));
  }
}

export function refuseChanges(problems: InputProblem[]): void {
  const [first] = problems;
  if (!first) return;
  const { message, readOnly } = first;
  const code = readOnly?.code === "locked" ? "ERR_LOCKED" : "ERR_FORBIDDEN";
  throw new StoreError("forbidden", code, message, { problems, readOnly });
}
