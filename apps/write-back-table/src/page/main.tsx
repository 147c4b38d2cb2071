import "./table.css";
import { shareSignInWithDialog } from "@trexkit/editing";
import { mountExtension } from "@trexkit/ui";
import { TableEditor } from "../editing/table-editor";
import { settingsFormat } from "../settings";
import { TablePage } from "./table-page";

void mountExtension({
  format: settingsFormat,
  dialog: { width: 600, height: 720, payload: shareSignInWithDialog() },
  // A new editor after each visit to the dialog, which may have changed the dataset and not the settings.
  render: (settings) => <TablePage editor={new TableEditor(settings)} />,
});
