import type { FileRefusal, FileRemark, ImportRemark } from "@trexkit/contract";
import { fileRemarkText as t } from "@trexkit/ui/core";

const NAMES_SHOWN = 20;

function listed(names: string[], count = names.length): string {
  const shown = names.slice(0, NAMES_SHOWN);
  return shown.join(", ") + (count > shown.length ? ", …" : "");
}

/** In the viewer's language, and naming the panel's boxes where the server's words name a command's flags. */
export function remarkText(remark: FileRemark | ImportRemark | FileRefusal): string {
  if ("key" in remark) return t(remark.code, { key: remark.key, names: listed(remark.fields) });
  if ("row" in remark) return t(remark.code, { row: String(remark.row) });
  if ("years" in remark) return t(remark.code, { name: remark.name, years: remark.years.join(", ") });
  if ("name" in remark) return t(remark.code, { name: remark.name });
  if ("places" in remark) return t(remark.code, { places: listed(remark.places, remark.count) });
  if ("count" in remark) return t(remark.code, { count: remark.count });
  return "names" in remark ? t(remark.code, { names: listed(remark.names) }) : t(remark.code);
}
