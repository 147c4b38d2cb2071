import { Button, Face, Loading, useRead } from "@trexkit/ui";
import { currentLocale } from "@trexkit/ui/core";
import { explainServerError, readAllRecords } from "@trexkit/write-back-ui";
import { type ReactElement, useCallback } from "react";
import type { Ballot } from "./ballot";
import { consensusOf } from "./consensus";
import { t } from "./texts";
import { type Layout, toVotes } from "./votes";

/** Everyone's rankings as one, from the records that this person may read. */
export function Results({ ballot, layout }: { ballot: Ballot; layout: Layout }): ReactElement {
  const { connection } = ballot;
  const [read, reload] = useRead(
    useCallback(
      async (signal: AbortSignal) =>
        consensusOf(toVotes(await readAllRecords(connection, layout.dataset, {}, signal), layout)),
      [connection, layout],
    ),
  );
  if (read.status === "loading") return <Loading />;
  if (read.status === "failed")
    return <Face {...explainServerError(read.error, connection.host)} onRetry={reload} />;
  const { voters, standings } = read.value;
  const [leader] = standings;
  if (!leader) return <Face title={t("noResults")} remedy="retry" onRetry={reload} />;
  const number = (value: number, digits = 0): string =>
    value.toLocaleString(currentLocale(), { minimumFractionDigits: digits, maximumFractionDigits: digits });
  return (
    <>
      <table className="rank-table rank-results">
        <thead>
          <tr>
            <th>{t("rank")}</th>
            <th>{ballot.state.getState().loaded?.headings[0]}</th>
            {(["points", "meanRank", "votes"] as const).map((key) => (
              <th key={key} className="rank-end">
                {t(key)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {standings.map(({ item, place, points, meanRank, votes }) => (
            <tr key={item.id}>
              <td>{place}</td>
              <td>
                {item.label}
                <div className="rank-bar" style={{ width: `${(100 * points) / leader.points}%` }} />
              </td>
              <td className="rank-end">{number(points)}</td>
              <td className="rank-end">{number(meanRank, 1)}</td>
              <td className="rank-end">{number(votes)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <div className="tk-actions">
        <span className="tk-hint">{t("voters", { voters })}</span>
        <Button variant="link" onClick={reload}>
          {t("refresh")}
        </Button>
      </div>
    </>
  );
}
