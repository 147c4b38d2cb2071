import type { Command, Verbs } from "../protocol/command";
import { escapeHtml, markType } from "../protocol/wire";
import { findField, generatedFields, requireField } from "../query/fields";
import { tooltipLines } from "../query/summary";
import type { Mark } from "../query/view";
import type { Encodings, FieldRef } from "../workbook/format";
import { describeField } from "./data-sources";

interface Interaction {
  tupleId: number;
  tupleIds: number[];
  selectOptions: string;
  tooltipContext: { tooltipAnchorPoint?: { x: number; y: number } };
}

function fieldInstance(command: Command, ref: FieldRef): object {
  const { source } = command.session.table(command.sheet);
  const generated = findField(source, ref)
    ? undefined
    : generatedFields(source, []).find((field) => field.ref === ref);
  const field = generated ?? requireField(source, ref);
  return { ...describeField(command, field), fieldId: field.id };
}

function describeEncodings(command: Command, encodings: Encodings, areCustom: boolean): object[] {
  return Object.entries(encodings).flatMap(([id, refs]) =>
    refs.map((ref) => ({
      id,
      fieldEncodingId: `${id}:${ref}`,
      type: areCustom ? "custom" : id,
      field: fieldInstance(command, ref),
    })),
  );
}

function showTooltip({ host, frame }: Command, { tooltipContext }: Partial<Interaction>, mark?: Mark): void {
  const point = tooltipContext?.tooltipAnchorPoint;
  host.showTooltip(mark && point ? { frame, mark, x: Number(point.x), y: Number(point.y) } : undefined);
}

export const vizVerbs: Verbs = {
  "get-visual-specification": (command) => {
    const sheet = command.session.sheet(command.sheet);
    const { rows = [], columns = [], measures = [], detail = [], tooltip = [], otherCards = [] } = sheet;
    const upright = sheet.type === "bar" && rows.length === 0 && columns.length > 0;
    const axis = sheet.type === "bar" ? measures : [];
    const label = sheet.type === "text" ? measures : [];
    const own = [
      ...describeEncodings(command, sheet.encodings ?? {}, true),
      ...describeEncodings(command, { label, detail, tooltip }, false),
    ];
    return {
      rowFields: (upright ? axis : rows).map((ref) => fieldInstance(command, ref)),
      columnFields: [...columns, ...(upright ? [] : axis)].map((ref) => fieldInstance(command, ref)),
      activeMarksSpecificationIndex: sheet.activeCard ?? otherCards.length,
      marksSpecifications: [
        ...otherCards.map((card) => ({
          primitiveType: "bar",
          encodings: describeEncodings(command, card, false),
        })),
        { primitiveType: markType(sheet), encodings: own },
      ],
    };
  },
  "raise-hover-tuple-notification": (command) => {
    const interaction = command.object<Interaction>("hover-tuple-interaction");
    // The library sends 0 for any id below 1. Desktop was seen to refuse that without a tooltip context, while
    // Tableau's types say that an id which names no mark clears the tooltip.
    if (!interaction.tupleId && !interaction.tooltipContext) {
      throw new Error(
        "There is no tuple below 1 to hover. To end a hover, send nothing or give a tooltip context.",
      );
    }
    const [mark] = command.order().marksWithIds([interaction.tupleId]);
    showTooltip(command, interaction, mark);
  },
  "raise-select-tuples-notification": (command) => {
    const { session, sheet } = command;
    const interaction = command.object<Interaction>("select-tuples-interaction");
    const marks = command.order().marksWithIds(interaction.tupleIds ?? []);
    if (interaction.selectOptions === "select-options-toggle") {
      const given = new Set(marks.map(({ key }) => key));
      const selected = session.selection(sheet);
      session.select(
        sheet,
        session.view(sheet).marks.filter(({ key }) => given.has(key) !== selected.has(key)),
      );
    } else session.select(sheet, marks);
    showTooltip(command, interaction, marks[0]);
  },
  "get-tooltip-text": (command) => {
    const view = command.session.view(command.sheet);
    const { tupleId } = command.object<Interaction>("tooltip-text-request");
    const [mark] = command.order().marksWithIds([tupleId]);
    if (!mark) throw new Error(`The sheet "${command.sheet}" has no tuple ${tupleId}. Ids start at 1.`);
    return tooltipLines(view, mark, command.locale, command.language)
      .map(([name, value]) => `<div>${escapeHtml(name)}: <b>${escapeHtml(value)}</b></div>`)
      .join("\n");
  },
  "raise-leave-mark-nav-notification": ({ host }) => host.showTooltip(undefined),
};
