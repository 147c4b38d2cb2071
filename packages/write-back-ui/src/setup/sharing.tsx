import type { AccessLevel, Condition, Directory, Grant, RightsChange } from "@trexkit/contract";
import { Button, Face, Loading, type Option, Section, Select, useRead } from "@trexkit/ui";
import { type ReactElement, useCallback, useState } from "react";
import { useStore } from "zustand";
import { explainServerError } from "../server/server-errors";
import type { Setup } from "./use-setup";

type Level = AccessLevel | "none";

const LEVELS: Option<Level>[] = [
  { value: "none", label: "No access" },
  { value: "read", label: "Read" },
  { value: "write-own", label: "Write, and change only their own records" },
  { value: "write", label: "Write" },
];
const NO_GRANTS: RightsChange = { grants: [] };

const subjectOf = (grant: Grant): string => (grant.to === "everyone" ? grant.to : `${grant.to} ${grant.id}`);

/** A grant to write for each group and user, with the name to offer it under. */
function offersOf({ groups, users }: Directory): { grant: Grant; label: string; disabled?: boolean }[] {
  return [
    ...groups.map(({ id, name, provider }) => ({
      grant: { to: "group", id, access: "write" } as const,
      label: `${name} (${provider ?? "local"} group)`,
    })),
    ...users.map(({ id, username, disabled }) => ({
      grant: { to: "user", id, access: "write" } as const,
      label: username,
      disabled,
    })),
  ];
}

function conditionText({ key, in: listed, from, to }: Condition): string {
  if (listed) return `${key} is ${listed.map((value) => value ?? "Null").join(" or ")}`;
  return `${key} is${from === undefined ? "" : ` from ${from}`}${to === undefined ? "" : ` up to ${to}`}`;
}

interface GrantsProps {
  directory: Directory;
  grants: Grant[];
  onChange(grants: Grant[]): void;
}

function Grants({ directory, grants, onChange }: GrantsProps): ReactElement {
  // The arrow keys choose each option of a closed list in turn, so a choice gets its own row only at "Let in".
  // It is among the grants before that, or a Save would drop it unnoticed.
  const [chosen, setChosen] = useState<Grant>();
  const settled = grants.filter((grant) => grant !== chosen);
  const offers = offersOf(directory);
  const general = grants.find(({ to, where }) => to === "everyone" && !where);
  const nameOf = (grant: Grant): string =>
    offers.find((offer) => subjectOf(offer.grant) === subjectOf(grant))?.label ?? "Everyone on this site";
  const ungranted = offers.filter(
    ({ grant, disabled }) => !disabled && !settled.some((given) => subjectOf(given) === subjectOf(grant)),
  );

  function choose(subject: string): void {
    const next = offers.find(({ grant }) => subjectOf(grant) === subject)?.grant;
    setChosen(next);
    onChange(next ? [...settled, next] : settled);
  }

  function setLevel(grant: Grant | undefined, access: Level): void {
    if (access === "none") onChange(grants.filter((other) => other !== grant));
    else if (grant) onChange(grants.map((other) => (other === grant ? { ...grant, access } : other)));
    else onChange([{ to: "everyone", access }, ...grants]);
  }

  return (
    <>
      <Select
        label="Everyone on this site"
        hint={
          grants.length === 0 ? "Until you let others in, only the owner and admins can use it." : undefined
        }
        value={general?.access ?? "none"}
        onChange={(level) => setLevel(general, level)}
        options={LEVELS}
      />
      {settled
        .filter((grant) => grant !== general)
        .map((grant, index) => (
          <Select
            key={index}
            label={nameOf(grant)}
            hint={grant.where && `Only where ${grant.where.map(conditionText).join(" and ")}.`}
            value={grant.access as Level}
            onChange={(level) => setLevel(grant, level)}
            options={LEVELS}
          />
        ))}
      {ungranted.length > 0 && (
        <div className="wb-invite">
          <Select
            label="Another user or group"
            value={chosen ? subjectOf(chosen) : ""}
            onChange={choose}
            options={[
              { value: "", label: "Choose…" },
              ...ungranted.map(({ grant, label }) => ({ value: subjectOf(grant), label })),
            ]}
          />
          <Button onClick={() => setChosen(undefined)}>Let in</Button>
        </div>
      )}
    </>
  );
}

function SharingEditor({ setup: { connection, draft, change } }: { setup: Setup }): ReactElement {
  const id = draft?.stored?.id;
  const [read, retry] = useRead(
    useCallback(
      () =>
        connection.call(({ admin }) =>
          Promise.all([admin.directory(), id ? admin.getRights(id) : NO_GRANTS]),
        ),
      [connection, id],
    ),
  );
  if (read.status === "loading") return <Loading />;
  if (read.status === "failed")
    return <Face {...explainServerError(read.error, connection.host)} onRetry={retry} />;
  const [directory, stored] = read.value;
  const { grants, version } = draft?.rights ?? stored;
  return (
    <Grants
      directory={directory}
      grants={grants}
      onChange={(next) => change({ rights: { grants: next, version } })}
    />
  );
}

/** Who besides its owner may use the dataset. Row rules that were set elsewhere are shown and kept. */
export function SharingSection({ setup }: { setup: Setup }): ReactElement | null {
  const { connection, draft } = setup;
  const role = useStore(connection.state, (state) => state.status === "signed-in" && state.identity.role);
  if (!draft || !role) return null;
  const refusal = draft.stored
    ? "Only its owner or an admin can change that."
    : "Only an author can create a dataset. Ask an admin for that role, or choose a stored one.";
  const allowed = role !== "member" && (draft.stored?.access?.manage ?? true);
  return (
    <Section title="Who can read and write">
      {allowed ? (
        <SharingEditor key={draft.stored?.id} setup={setup} />
      ) : (
        <p className="tk-hint">{refusal}</p>
      )}
    </Section>
  );
}
