import "./dialog.css";
import { mountDialog } from "@trexkit/ui";
import { DEFAULT_SETTINGS, settingsFormat } from "../settings";
import { FormatDialog } from "./format-dialog";
import { readPreviewData } from "./sample";

void mountDialog(settingsFormat, (saved, { payload, locale }) => (
  <FormatDialog saved={saved ?? DEFAULT_SETTINGS} data={readPreviewData(payload)} locale={locale} />
));
