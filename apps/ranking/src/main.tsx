import "./ranking.css";
import { mountExtension } from "@trexkit/ui";
import { RankingEditor } from "./ranking-editor";
import { RankingPage } from "./ranking-page";
import { settingsFormat } from "./settings";

void mountExtension({
  format: settingsFormat,
  dialog: { width: 500, height: 680 },
  render: (settings) => <RankingPage editor={new RankingEditor(settings)} />,
});
