import type { FileRefusal, FileRemark } from "@trexkit/contract";
import { fileRemarkText as t } from "@trexkit/ui/core";

const NAMES_SHOWN = 20;

/** In the viewer's language, and naming the panel's boxes where the server's words name a command's flags. */
export function remarkText(remark: FileRemark | FileRefusal, english = ""): string {
  if ("places" in remark || remark.code === "total-kept" || ("name" in remark && remark.code !== "sheet"))
    return english;
  if ("row" in remark) return t(remark.code as "header-row", { row: String(remark.row) });
  if ("name" in remark) return t("sheet", { name: remark.name });
  if (!("names" in remark)) return t(remark.code);
  const { code, names } = remark;
  return t(code, {
    names: names.slice(0, NAMES_SHOWN).join(", ") + (names.length > NAMES_SHOWN ? ", …" : ""),
  });
}
