import type { Command, Verbs } from "../protocol/command";
import { escapeHtml } from "../protocol/wire";

function idsIn(command: Command): string[] {
  return command.list<{ objectIds?: string[] }>("selection-list").flatMap((each) => each?.objectIds ?? []);
}

let annotationsMade = 0;

export const annotationVerbs: Verbs = {
  "create-annotation": (command) => {
    const { session, sheet } = command;
    const [mark] = command.order().marksWithIds(idsIn(command));
    if (!mark) throw new Error(`The sheet "${sheet}" has no tuple ${idsIn(command)}.`);
    const text = command
      .text("formatted-text")
      .replace(/^<formatted-text><run>|<\/run><\/formatted-text>$/g, "");
    session.annotations.push({ id: ++annotationsMade, sheet, mark: mark.key, text });
    session.emit({ type: "annotation" });
  },
  "get-annotations": (command) => {
    const { session, sheet } = command;
    const ids = new Map([...command.order().tupleIds()].map(([mark, id]) => [mark.key, id]));
    return session.annotations
      .filter((each) => each.sheet === sheet && ids.has(each.mark))
      .map(({ id, mark, text }) => ({
        annotationId: id,
        annotateEnum: "mark",
        annotationText: escapeHtml(text),
        annotationPlainText: text,
        tupleId: ids.get(mark),
      }));
  },
  "remove-annotation": (command) => {
    const { session, sheet } = command;
    const ids = idsIn(command).map(Number);
    session.annotations = session.annotations.filter(
      (each) => each.sheet !== sheet || !ids.includes(each.id),
    );
    session.emit({ type: "annotation" });
  },
};
