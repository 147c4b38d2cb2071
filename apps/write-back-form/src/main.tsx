import "./form.css";
import { shareSignInWithDialog } from "@trexkit/editing";
import { mountExtension } from "@trexkit/ui";
import { FormEditor } from "./form-editor";
import { FormPage } from "./form-page";
import { settingsFormat } from "./settings";

void mountExtension({
  format: settingsFormat,
  dialog: { width: 600, height: 680, payload: shareSignInWithDialog() },
  // A new editor after each visit to the dialog, which may have changed the dataset and not the settings.
  render: (settings) => <FormPage editor={new FormEditor(settings)} />,
});
