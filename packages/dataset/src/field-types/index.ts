import type { FieldType } from "@trexkit/contract";
import type { Behavior } from "./behavior";
import { boolean } from "./boolean";
import { choice } from "./choice";
import { date } from "./date";
import { datetime } from "./datetime";
import { decimal } from "./decimal";
import { integer } from "./integer";
import { number } from "./number";
import { text } from "./text";

export const BEHAVIORS: Record<FieldType, Behavior> = {
  text,
  choice,
  boolean,
  integer,
  number,
  decimal,
  date,
  datetime,
};
