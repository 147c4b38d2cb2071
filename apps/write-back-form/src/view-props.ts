import type { Dataset } from "@trexkit/contract";
import type { EditingSession } from "@trexkit/editing";
import type { FormEditor } from "./form-editor";

/** What each part of the form is given once somebody is signed in and the dataset has been read. */
export interface ViewProps {
  editor: FormEditor;
  session: EditingSession;
  dataset: Dataset;
}
