import { Tabs } from "@trexkit/ui";
import { BeforeDataset, PageHeader } from "@trexkit/write-back-ui";
import { type ReactElement, useEffect, useState } from "react";
import { useStore } from "zustand";
import { MyRanking } from "./my-ranking";
import type { RankingEditor } from "./ranking-editor";
import { Results } from "./results";
import { t } from "./texts";

export function RankingPage({ editor }: { editor: RankingEditor }): ReactElement {
  useEffect(() => editor.start(), [editor]);
  const { session, failure, readFailure } = useStore(editor.state);
  const { ranksRead, sheetRead } = useStore(editor.ranking);
  const [tab, setTab] = useState<"mine" | "results">("mine");
  const { connection, settings, layout } = editor;
  return (
    <div className="wb-page tk-stack" aria-busy={ranksRead && !sheetRead}>
      {session && layout && ranksRead ? (
        <>
          <PageHeader title={settings.question || layout.dataset.name} connection={connection} />
          <Tabs
            value={tab}
            onChange={(chosen) => setTab(chosen)}
            tabs={[
              { value: "mine", label: t("mine") },
              { value: "results", label: t("results") },
            ]}
          >
            {tab === "mine" ? (
              <MyRanking editor={editor} session={session} layout={layout} />
            ) : (
              <Results editor={editor} session={session} layout={layout} />
            )}
          </Tabs>
        </>
      ) : (
        <BeforeDataset
          connection={connection}
          failure={failure ?? readFailure}
          onRetry={() => void editor.readAgain()}
        />
      )}
    </div>
  );
}
