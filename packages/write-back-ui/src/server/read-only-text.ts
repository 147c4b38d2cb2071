import type { ReadOnlyReason } from "@trexkit/contract";
import { defineMessages } from "@trexkit/ui/core";

const t = defineMessages({
  "no-write": {
    en: "Read-only: you may read this data, but not change it.",
    de: "Schreibgeschützt: Sie dürfen diese Daten lesen, aber nicht ändern.",
    fr: "Lecture seule : vous pouvez lire ces données, mais pas les modifier.",
    es: "Solo lectura: puede leer estos datos, pero no modificarlos.",
    ja: "読み取り専用: このデータは閲覧できますが、変更はできません。",
  },
  "outside-rule": {
    en: "Read-only: your right to write does not cover this part of the data.",
    de: "Schreibgeschützt: Ihr Schreibrecht gilt nicht für diesen Teil der Daten.",
    fr: "Lecture seule : votre droit d’écriture ne couvre pas cette partie des données.",
    es: "Solo lectura: su permiso de escritura no abarca esta parte de los datos.",
    ja: "読み取り専用: この範囲のデータへの書き込み権限がありません。",
  },
  "not-own": {
    en: "Read-only: you may change only what you entered yourself.",
    de: "Schreibgeschützt: Sie dürfen nur Ihre eigenen Eingaben ändern.",
    fr: "Lecture seule : vous ne pouvez modifier que vos propres saisies.",
    es: "Solo lectura: solo puede modificar lo que usted ha introducido.",
    ja: "読み取り専用: 変更できるのは自分が入力した内容のみです。",
  },
  locked: {
    en: "Locked by {by}: {reason}",
    de: "Gesperrt von {by}: {reason}",
    fr: "Verrouillé par {by} : {reason}",
    es: "Bloqueado por {by}: {reason}",
    ja: "{by} がロックしました: {reason}",
  },
  recheck: {
    en: "Check again",
    de: "Erneut prüfen",
    fr: "Vérifier à nouveau",
    es: "Comprobar de nuevo",
    ja: "再確認",
  },
});

export function readOnlyText(why: ReadOnlyReason): string {
  return why.code === "locked" ? t("locked", { by: why.by, reason: why.reason }) : t(why.code);
}

export const recheckText = (): string => t("recheck");
