import { Tabs } from "@trexkit/ui";
import { BeforeDataset, PageHeader } from "@trexkit/write-back-ui";
import { type ReactElement, useEffect, useState } from "react";
import { useStore } from "zustand";
import type { Ballot } from "./ballot";
import { MyRanking } from "./my-ranking";
import { Results } from "./results";
import { t } from "./texts";

export function RankingPage({ ballot }: { ballot: Ballot }): ReactElement {
  useEffect(() => ballot.start(), [ballot]);
  const { loaded, failure, reading } = useStore(ballot.state);
  const [tab, setTab] = useState<"mine" | "results">("mine");
  const { connection, settings } = ballot;
  return (
    <div className="wb-page tk-stack" aria-busy={reading}>
      {loaded ? (
        <>
          <PageHeader title={settings.question || loaded.layout.dataset.name} connection={connection} />
          <Tabs
            value={tab}
            onChange={(chosen) => setTab(chosen)}
            tabs={[
              { value: "mine", label: t("mine") },
              { value: "results", label: t("results") },
            ]}
          >
            {tab === "mine" ? (
              <MyRanking ballot={ballot} />
            ) : (
              <Results ballot={ballot} layout={loaded.layout} />
            )}
          </Tabs>
        </>
      ) : (
        <BeforeDataset connection={connection} failure={failure} onRetry={() => void ballot.loading.run()} />
      )}
    </div>
  );
}
