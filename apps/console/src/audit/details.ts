import type { AuditRecord, Dataset, Grant, Key, Lock } from "@trexkit/contract";
import { timeText } from "../common/format";
import { describeWhere } from "../rights/conditions";
import { LEVELS } from "../rights/levels";

const SEPARATOR = " · ";

const ALTERATIONS = new Map([
  ["renameDataset", "Renamed"],
  ["addColumn", "Field added"],
  ["renameColumn", "Field renamed"],
  ["modifyColumn", "Field changed"],
  ["dropColumn", "Field removed"],
  ["addAction", "Action added"],
  ["changeAction", "Action changed"],
  ["removeAction", "Action removed"],
  ["discardPending", "Pending changes discarded"],
]);

interface RecordedRights {
  owner: string;
  grants: (Grant & { name?: string })[];
}

function valueWords(value: unknown): string {
  if (Array.isArray(value)) return value.map(valueWords).join(", ");
  return typeof value === "object" && value !== null ? JSON.stringify(value) : String(value);
}

function pairs(values: object): string[] {
  return Object.entries(values)
    .filter(([, value]) => !Array.isArray(value) || value.length > 0)
    .map(([name, value]) => `${name}: ${valueWords(value)}`);
}

/** What differs, since both sides hold the whole list. */
function rightsChanges(keys: readonly Key[], before: RecordedRights, after: RecordedRights): string[] {
  const listed = ({ grants }: RecordedRights): string[] =>
    grants.map(({ to, name, access, where }) => {
      const who = to === "everyone" ? to : `${name ?? "unknown"} (${to})`;
      return `${who}: ${LEVELS[access].toLowerCase()}${where ? `, where ${describeWhere(keys, where)}` : ""}`;
    });
  const [old, now] = [listed(before), listed(after)];
  return [
    ...(before.owner === after.owner ? [] : [`Owner: ${before.owner} → ${after.owner}`]),
    ...old.filter((grant) => !now.includes(grant)).map((grant) => `Taken from ${grant}`),
    ...now.filter((grant) => !old.includes(grant)).map((grant) => `Given to ${grant}`),
  ];
}

/** Either `addAction:NAME`, or a list such as `addColumn;dropColumn`. */
function alterations(stored: string): string[] {
  const words = (code: string): string => ALTERATIONS.get(code) ?? code;
  const [, code, name] = /^(\w+):(.*)$/s.exec(stored) ?? [];
  return code ? [`${words(code)}: ${name}`] : stored.split(";").map(words);
}

function parts({ action, datasetId }: AuditRecord, json: string, datasets: readonly Dataset[]): string[] {
  const datasetOf = (id: string | null): Dataset | undefined => datasets.find((dataset) => dataset.id === id);
  const keys = datasetOf(datasetId)?.keys ?? [];
  switch (action) {
    case "ALTER_RIGHTS": {
      const { before, after } = JSON.parse(json) as Record<"before" | "after", RecordedRights>;
      return rightsChanges(keys, before, after);
    }
    case "CREATE_LOCK":
    case "DELETE_LOCK": {
      const { reason, where } = JSON.parse(json) as Lock;
      return [reason, describeWhere(keys, where)];
    }
    case "CREATE_TOKEN":
    case "DELETE_TOKEN": {
      const token = JSON.parse(json) as {
        name?: string;
        user: string;
        datasetIds?: string[];
        expiresAt?: string;
      };
      const { name, user, datasetIds, expiresAt } = token;
      return pairs({
        ...(name && { name }),
        user,
        datasets: datasetIds?.map((id) => datasetOf(id)?.name ?? id) ?? [],
        ...(expiresAt && { expires: timeText(expiresAt) }),
      });
    }
    default:
      return pairs(JSON.parse(json) as object);
  }
}

/** An event's params in words. Plain text, and whatever else a row added by SQL holds, shows as it is stored. */
export function detailsText(entry: AuditRecord, datasets: readonly Dataset[]): string {
  const stored = entry.params ?? "";
  if (entry.action === "ALTER_DATASET") return alterations(stored).join(SEPARATOR);
  try {
    return stored.startsWith("{") ? parts(entry, stored, datasets).join(SEPARATOR) : stored;
  } catch {
    return stored;
  }
}
