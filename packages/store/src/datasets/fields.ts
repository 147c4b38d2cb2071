import type { FieldType } from "@trexkit/contract";
import type { DatasetEntry } from "../catalog/catalog";
import { newId } from "../core/ids";
import type { Transaction } from "../database/database";
import type { Tables } from "../database/tables";

const COMPATIBLE_TYPES: Partial<Record<FieldType, Tables["widget_field_config"]["FIELDTYPE"]>> = {
  integer: "NUMERIC",
  decimal: "NUMERIC",
  number: "NUMERIC",
  choice: "PREDEFINED",
};

export async function deleteFields({ db }: Transaction, datasetId: string): Promise<void> {
  const stored = db
    .selectFrom("widget_field_config")
    .select("ID")
    .where("WIDGETCONFIGURATION_ID", "=", datasetId);
  await db.deleteFrom("widget_field_values").where("WIDGETFIELDCONFIGURATION_ID", "in", stored).execute();
  await db.deleteFrom("widget_field_config").where("WIDGETCONFIGURATION_ID", "=", datasetId).execute();
}

/** Replaces the stored keys, fields and options of a dataset. */
export async function writeFields(tx: Transaction, { dataset, removed }: DatasetEntry): Promise<void> {
  const { db } = tx;
  await deleteFields(tx, dataset.id);
  for (const [position, field] of [...dataset.keys, ...dataset.fields, ...removed].entries()) {
    const { id, name, column, type, options = [], ...settings } = field;
    await db
      .insertInto("widget_field_config")
      .values({
        ID: id,
        FIELDNAME: column,
        DISPLAYFIELDNAME: name,
        FIELDTYPE: COMPATIBLE_TYPES[type] ?? "TEXT",
        ISKEY: position < dataset.keys.length ? 1 : 0,
        WIDGETCONFIGURATION_ID: dataset.id,
        DATATYPE: type,
        POSITION: position,
        ISACTIVE: removed.includes(field) ? 0 : 1,
        SETTINGS: JSON.stringify(settings),
      })
      .execute();
    await tx.insertRows(
      "widget_field_values",
      ["ID", "FIELDVALUE", "WIDGETFIELDCONFIGURATION_ID", "POSITION"],
      options.map((option, index) => [newId(), option, id, index]),
    );
  }
}
