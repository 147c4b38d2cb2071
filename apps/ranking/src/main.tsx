import "./ranking.css";
import { shareSignInWithDialog } from "@trexkit/editing";
import { mountExtension } from "@trexkit/ui";
import { RankingEditor } from "./ranking-editor";
import { RankingPage } from "./ranking-page";
import { settingsFormat } from "./settings";

void mountExtension({
  format: settingsFormat,
  dialog: { width: 500, height: 680, payload: shareSignInWithDialog() },
  render: (settings) => <RankingPage editor={new RankingEditor(settings)} />,
});
