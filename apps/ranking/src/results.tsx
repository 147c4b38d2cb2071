import type { EditingSession } from "@trexkit/editing";
import { Face, Loading, useRead } from "@trexkit/ui";
import { currentLocale } from "@trexkit/ui/core";
import { explainServerError } from "@trexkit/write-back-ui";
import { type ReactElement, useCallback, useEffect, useMemo } from "react";
import { useStore } from "zustand";
import { consensusOf } from "./consensus";
import type { RankingEditor } from "./ranking-editor";
import { t } from "./texts";
import { type Layout, votesIn } from "./votes";

interface ResultsProps {
  editor: RankingEditor;
  session: EditingSession;
  layout: Layout;
}

/** Everyone's rankings as one, from the records that this person may read. New votes show as they come. */
export function Results({ editor, session, layout }: ResultsProps): ReactElement {
  const { connection } = editor;
  const [read, reload] = useRead(useCallback(() => session.loader.readAll(), [session]));
  useEffect(() => session.listen(({ type }) => type === "outdated" && reload()), [session, reload]);
  const revision = useStore(session.state, (state) => state.revision);
  // The cache changes in place.
  const { voters, standings } = useMemo(
    () => consensusOf(votesIn(session.records, layout)),
    [session, layout, read, revision],
  );
  if (read.status === "loading") return <Loading />;
  if (read.status === "failed")
    return <Face {...explainServerError(read.error, connection.host)} onRetry={reload} />;
  const [leader] = standings;
  if (!leader) return <Face title={t("noResults")} />;
  const number = (value: number, digits = 0): string =>
    value.toLocaleString(currentLocale(), { minimumFractionDigits: digits, maximumFractionDigits: digits });
  return (
    <>
      <table className="rank-table rank-results">
        <thead>
          <tr>
            <th>{t("rank")}</th>
            <th>{editor.headings[0]}</th>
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
      <p className="tk-hint">{t("voters", { voters })}</p>
    </>
  );
}
