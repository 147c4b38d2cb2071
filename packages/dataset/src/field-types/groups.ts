import type { FieldType } from "@trexkit/contract";

export const isNumeric = (type: FieldType): boolean =>
  type === "integer" || type === "decimal" || type === "number";

export const isTemporal = (type: FieldType): boolean => type === "date" || type === "datetime";

/** Whether the type's values lie in a range, so that a field can have a minimum and a rule can say "from … to". */
export const hasBounds = (type: FieldType): boolean => isNumeric(type) || isTemporal(type);
