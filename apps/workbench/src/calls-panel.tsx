import type { Call, Notice } from "@trexkit/host";
import { memo, type ReactElement, useEffect, useState } from "react";
import { useWorkbench } from "./state/store";

const ROWS_SHOWN = 200;
/** The log is looked at this often, so that a flood of calls does not slow the extension that makes them. */
const POLL_MS = 150;
const DETAIL_LIMIT = 5000;

const clock = (at: number): string =>
  `${new Date(at).toLocaleTimeString("en-GB")}.${String(at % 1000).padStart(3, "0")}`;

/** Old libraries do not say which method sent a verb. */
function titleOf(entry: Call | Notice): string {
  return "event" in entry ? entry.event : String(entry.parameters["function-name"] ?? entry.verb);
}

function detailOf(entry: Call | Notice): string {
  try {
    return JSON.stringify("event" in entry ? entry.data : entry.parameters, null, 2).slice(0, DETAIL_LIMIT);
  } catch {
    return "These parameters cannot be shown as JSON.";
  }
}

/** A call is answered in place, so its `durationMs` comes apart: that draws the row again. */
const Row = memo(function Row({
  entry,
  durationMs,
}: {
  entry: Call | Notice;
  durationMs?: number;
}): ReactElement {
  const [open, setOpen] = useState(false);
  const call = "verb" in entry ? entry : undefined;
  const title = titleOf(entry);
  const notes = [call?.verb !== title && call?.verb, call?.sheet].filter(Boolean);
  return (
    <tr className={call?.error ? "failed" : undefined}>
      <td>{clock(entry.at)}</td>
      <td>
        <span className={call ? "kind" : "kind event"}>{call ? "Call" : "Event"}</span>
      </td>
      <td>
        <details onToggle={(event) => setOpen(event.currentTarget.open)}>
          <summary>
            {title} <span>{notes.join(" · ")}</span>
          </summary>
          {open && <pre>{detailOf(entry)}</pre>}
        </details>
        {call?.error}
      </td>
      <td>{entry.fromDialog ? `${entry.extension} (dialog)` : entry.extension}</td>
      <td>{call && (durationMs === undefined ? "waiting" : `${durationMs.toFixed(1)} ms`)}</td>
    </tr>
  );
});

export function CallsPanel(): ReactElement {
  const { log } = useWorkbench((state) => state.host);
  const [, setRevision] = useState(log.revision);
  const [search, setSearch] = useState("");

  useEffect(() => {
    const timer = setInterval(() => setRevision(log.revision), POLL_MS);
    return () => clearInterval(timer);
  }, [log]);

  const matches = (entry: Call | Notice): boolean =>
    [titleOf(entry), entry.extension, ...("verb" in entry ? [entry.verb, entry.sheet, entry.error] : [])]
      .join(" ")
      .toLowerCase()
      .includes(search.toLowerCase());
  const found = log.entries
    .map((entry, position) => ({ entry, number: log.dropped + position }))
    .filter(({ entry }) => !search || matches(entry));

  return (
    <section className="calls" aria-label="API calls and events">
      <div className="calls-bar">
        <h2>API calls and events</h2>
        <span>
          {found.length > ROWS_SHOWN
            ? `The newest ${ROWS_SHOWN} of ${found.length}`
            : `${found.length}, newest first`}
        </span>
        <input
          type="search"
          aria-label="Search calls and events"
          placeholder="Search"
          value={search}
          onChange={(event) => setSearch(event.target.value)}
        />
        <button type="button" className="plain-button" onClick={() => log.clear()}>
          Clear
        </button>
      </div>
      <div className="calls-list">
        <table>
          <thead>
            <tr>
              {["Time", "Kind", "Name", "Extension", "Took"].map((heading) => (
                <th key={heading}>{heading}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {found
              .slice(-ROWS_SHOWN)
              .reverse()
              .map(({ entry, number }) => (
                <Row key={number} entry={entry} durationMs={"verb" in entry ? entry.durationMs : undefined} />
              ))}
          </tbody>
        </table>
      </div>
    </section>
  );
}
