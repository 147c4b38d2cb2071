import type { WriteBackClient } from "@trexkit/api-client/write-back";
import type { AuditQuery, AuditRecord, Dataset } from "@trexkit/contract";
import { Button, Notice, type Option, Select, TextField } from "@trexkit/ui";
import { type ReactElement, useCallback, useMemo, useState } from "react";
import { NONE, shortened, timeText } from "../common/format";
import { type Column, Table } from "../parts/list";
import { Loaded, useLoad } from "../parts/load";
import { Page } from "../parts/page";
import { ActivityChart, type Day } from "./activity-chart";
import { dayAfter, dayEdges, readDay } from "./days";
import { detailsText } from "./details";
import { EVENTS } from "./events";

const PAGE_SIZE = 50;
const SHORT = 120;
const NO_FILTER = { datasetId: "", username: "", action: "", from: "", to: "" };
type Filter = typeof NO_FILTER;

const any = (label: string, options: Option[]): Option[] => [{ value: "", label }, ...options];
const boxText = (day: Date): string =>
  new Date(day.getTime() - day.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);

async function readNames(client: WriteBackClient): Promise<{ datasets: Dataset[]; usernames: string[] }> {
  const [active, archived, { users }] = await Promise.all([
    client.listDatasets(),
    client.listDatasets({ archived: true }),
    client.admin.directory(),
  ]);
  return { datasets: [...active, ...archived], usernames: users.map(({ username }) => username) };
}

function Details({ text }: { text: string }): ReactElement {
  if (text.length <= SHORT) return <span>{text || NONE}</span>;
  return (
    <details className="con-more">
      <summary>
        <span>{shortened(text, SHORT)}</span>
      </summary>
      {text}
    </details>
  );
}

function Results({
  filter,
  columns,
  onPick,
}: {
  filter: Filter;
  columns: Column<AuditRecord>[];
  onPick(day: Date): void;
}): ReactElement {
  const { datasetId, username, action, from, to } = filter;
  const who = useMemo(
    () => ({
      datasetId: datasetId || undefined,
      username: username || undefined,
      action: action || undefined,
    }),
    [datasetId, username, action],
  );
  // Cursors belong to the filter that they were given for.
  const [paging, setPaging] = useState({ filter, cursors: [] as string[] });
  const cursors = paging.filter === filter ? paging.cursors : [];
  const cursor = cursors[cursors.length - 1];

  const chart = useLoad(
    useCallback(
      async ({ reports }: WriteBackClient): Promise<Day[]> => {
        const edges = dayEdges(readDay(from), readDay(to), new Date());
        const periods = await reports.activity({ ...who, edges: edges.map((edge) => edge.toISOString()) });
        return periods.map((period, index) => ({ ...period, start: edges[index] as Date }));
      },
      [who, from, to],
    ),
  );
  const page = useLoad(
    useCallback(
      (client: WriteBackClient) => {
        const last = readDay(to);
        const range: AuditQuery = {
          from: readDay(from)?.toISOString(),
          to: last && dayAfter(last, 1).toISOString(),
        };
        return client.auditTrail({ ...who, ...range, cursor, limit: PAGE_SIZE });
      },
      [who, from, to, cursor],
    ),
  );

  return (
    <>
      <Loaded load={chart}>{(days) => <ActivityChart days={days} onPick={onPick} />}</Loaded>
      <Loaded load={page}>
        {({ entries, next }) => (
          <>
            <Table
              label="Events"
              rows={entries}
              columns={columns}
              keyOf={({ id }) => id}
              empty="No event matches."
            />
            {(next || cursor) && (
              <div className="tk-actions">
                <Button
                  disabled={!cursor}
                  onClick={() => setPaging({ filter, cursors: cursors.slice(0, -1) })}
                >
                  Newer
                </Button>
                <Button
                  disabled={!next}
                  onClick={() =>
                    next && next !== cursor && setPaging({ filter, cursors: [...cursors, next] })
                  }
                >
                  Older
                </Button>
                <span className="tk-hint">Page {cursors.length + 1}</span>
              </div>
            )}
          </>
        )}
      </Loaded>
    </>
  );
}

/** One dataset's events, or else the site's. */
export function AuditTrail({ dataset }: { dataset?: Dataset }): ReactElement {
  const start = { ...NO_FILTER, datasetId: dataset?.id ?? "" };
  const [filter, setFilter] = useState(start);
  const bind = (name: keyof Filter): { value: string; onChange(value: string): void } => ({
    value: filter[name],
    onChange: (value) => setFilter({ ...filter, [name]: value }),
  });
  const names = useLoad(readNames);
  const { datasets = [], usernames = [] } = names.value ?? {};
  const [from, to] = [readDay(filter.from), readDay(filter.to)];

  const columns: Column<AuditRecord>[] = [
    { title: "Time", kind: "short", cell: ({ at }) => timeText(at, "medium") },
    { title: "User", cell: ({ username }) => username ?? NONE },
    { title: "Event", kind: "short", cell: ({ action }) => EVENTS.get(action) ?? action },
    {
      title: "Dataset",
      cell: ({ datasetId, table }) => datasets.find(({ id }) => id === datasetId)?.name ?? table ?? NONE,
    },
    { title: "Details", kind: "long", cell: (entry) => <Details text={detailsText(entry, datasets)} /> },
  ];

  return (
    <Loaded load={names}>
      {() => (
        <>
          <div className="con-toolbar con-filters">
            {!dataset && (
              <Select
                label="Dataset"
                options={any(
                  "Any",
                  datasets.map(({ id, name, archived }) => ({
                    value: id,
                    label: archived ? `${name} (archived)` : name,
                  })),
                )}
                {...bind("datasetId")}
              />
            )}
            <Select
              label="User"
              options={any(
                "Anyone",
                usernames.map((value) => ({ value, label: value })),
              )}
              {...bind("username")}
            />
            <Select
              label="Event"
              options={any(
                "Any",
                Array.from(EVENTS, ([value, label]) => ({ value, label })),
              )}
              {...bind("action")}
            />
            <TextField label="From" type="date" {...bind("from")} />
            <TextField label="To" type="date" {...bind("to")} />
            <Button variant="link" aria-label="Clear filters" onClick={() => setFilter(start)}>
              Clear
            </Button>
          </div>
          {from && to && from > to ? (
            <Notice tone="warning">The range ends before it starts. Change From or To.</Notice>
          ) : (
            <Results
              filter={filter}
              columns={columns.filter(({ title }) => !dataset || title !== "Dataset")}
              onPick={(day) => setFilter({ ...filter, from: boxText(day), to: boxText(day) })}
            />
          )}
        </>
      )}
    </Loaded>
  );
}

export function AuditPage(): ReactElement {
  return (
    <Page
      title="Audit trail"
      intro="Every change of records, datasets, accounts and rights, newest first, in your time zone."
    >
      <AuditTrail />
    </Page>
  );
}
