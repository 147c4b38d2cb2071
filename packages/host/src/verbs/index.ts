import { requireApi, SINCE } from "../environment";
import type { Verbs } from "../protocol/command";
import { annotationVerbs } from "./annotations";
import { dataSourceVerbs } from "./data-sources";
import { dialogVerbs } from "./dialogs";
import { filterVerbs } from "./filters";
import { fullDataVerbs } from "./full-data";
import { layoutVerbs } from "./layout";
import { parameterVerbs } from "./parameters";
import { selectionVerbs } from "./selection";
import { settingsVerbs } from "./settings";
import { startUpVerbs } from "./start-up";
import { summaryDataVerbs } from "./summary-data";
import { vizVerbs } from "./viz";

const families: Verbs[] = [
  annotationVerbs,
  dataSourceVerbs,
  dialogVerbs,
  filterVerbs,
  fullDataVerbs,
  layoutVerbs,
  parameterVerbs,
  selectionVerbs,
  settingsVerbs,
  startUpVerbs,
  summaryDataVerbs,
  vizVerbs,
];

/** The first library to send each verb, for those that the oldest Tableau of the workbench lacks. */
const FIRST_SENT_BY: Record<string, number> = {
  "create-annotation": 10,
  "get-annotations": 10,
  "remove-annotation": 10,
  "get-summary-data-reader": 10,
  "get-underlying-table-data-reader": 10,
  "get-logical-table-data-reader": 10,
  "get-visual-specification": 11,
  "send-dialog-message": 15,
  "send-message-to-parent": 16,
  "report-extension-render-complete": SINCE.export,
};

function ifKnown(verb: string, handle: Verbs[string]): Verbs[string] {
  return (command) => {
    requireApi(command.host.tableauVersion, FIRST_SENT_BY[verb] ?? 0, `The verb "${verb}"`);
    return handle(command);
  };
}

export const VERBS: ReadonlyMap<string, Verbs[string]> = new Map(
  families.flatMap(Object.entries).map(([verb, handle]) => [verb, ifKnown(verb, handle)]),
);
