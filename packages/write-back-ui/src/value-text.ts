import type { FieldDefinition, FieldType, Problem, Value } from "@trexkit/contract";
import { formatEntry, spellDate } from "@trexkit/dataset";
import { currentLocale, defineMessages } from "@trexkit/ui/core";

const t = defineMessages({
  yes: { en: "Yes", de: "Ja", fr: "Oui", es: "Sí", ja: "はい" },
  no: { en: "No", de: "Nein", fr: "Non", es: "No", ja: "いいえ" },
  unknownUser: {
    en: "unknown user",
    de: "unbekannter Benutzer",
    fr: "utilisateur inconnu",
    es: "usuario desconocido",
    ja: "不明なユーザー",
  },
  required: {
    en: "Enter a value.",
    de: "Geben Sie einen Wert ein.",
    fr: "Saisissez une valeur.",
    es: "Escriba un valor.",
    ja: "値を入力してください。",
  },
  integer: {
    en: "Enter a whole number, such as {example}.",
    de: "Geben Sie eine ganze Zahl ein, etwa {example}.",
    fr: "Saisissez un nombre entier, par exemple {example}.",
    es: "Escriba un número entero, como {example}.",
    ja: "{example} のような整数を入力してください。",
  },
  number: {
    en: "Enter a number, such as {example}.",
    de: "Geben Sie eine Zahl ein, etwa {example}.",
    fr: "Saisissez un nombre, par exemple {example}.",
    es: "Escriba un número, como {example}.",
    ja: "{example} のような数値を入力してください。",
  },
  date: {
    en: "Enter a date, such as {example}.",
    de: "Geben Sie ein Datum ein, etwa {example}.",
    fr: "Saisissez une date, par exemple {example}.",
    es: "Escriba una fecha, como {example}.",
    ja: "{example} のような日付を入力してください。",
  },
  choose: {
    en: "Choose one of the options.",
    de: "Wählen Sie eine der Optionen.",
    fr: "Choisissez l’une des options.",
    es: "Elija una de las opciones.",
    ja: "選択肢から選んでください。",
  },
  min: {
    en: "The lowest allowed is {bound}.",
    de: "Das Minimum ist {bound}.",
    fr: "Le minimum est {bound}.",
    es: "El mínimo es {bound}.",
    ja: "最小値は {bound} です。",
  },
  max: {
    en: "The highest allowed is {bound}.",
    de: "Das Maximum ist {bound}.",
    fr: "Le maximum est {bound}.",
    es: "El máximo es {bound}.",
    ja: "最大値は {bound} です。",
  },
  tooLong: {
    en: "Shorten this from {length} to {maxLength} characters.",
    de: "Kürzen Sie den Text von {length} auf {maxLength} Zeichen.",
    fr: "Raccourcissez de {length} à {maxLength} caractères.",
    es: "Acórtelo de {length} a {maxLength} caracteres.",
    ja: "{length} 文字あります。{maxLength} 文字以内にしてください。",
  },
  decimals: {
    en: "Use at most {scale} decimal places.",
    de: "Verwenden Sie höchstens {scale} Nachkommastellen.",
    fr: "Utilisez au plus {scale} décimales.",
    es: "Use como máximo {scale} decimales.",
    ja: "小数点以下は {scale} 桁までです。",
  },
  digits: {
    en: "Use at most {digits} digits before the decimals.",
    de: "Verwenden Sie höchstens {digits} Vorkommastellen.",
    fr: "Utilisez au plus {digits} chiffres avant la virgule.",
    es: "Use como máximo {digits} cifras enteras.",
    ja: "整数部は {digits} 桁までです。",
  },
  badCharacter: {
    en: "This holds an invisible character that can't be stored. Type it again.",
    de: "Der Text enthält ein unsichtbares, nicht speicherbares Zeichen. Geben Sie ihn neu ein.",
    fr: "Ce texte contient un caractère invisible impossible à enregistrer. Saisissez-le à nouveau.",
    es: "Contiene un carácter invisible que no se puede guardar. Vuelva a escribirlo.",
    ja: "保存できない不可視文字が含まれています。入力し直してください。",
  },
});

const EXAMPLES: Partial<Record<FieldType, Value>> = {
  integer: 1200,
  number: 1234.5,
  decimal: "1234.5",
  date: "2025-12-31",
  datetime: "2025-12-31T14:30:00",
};

/** How a value of this type is written in the viewer's locale. */
export function exampleText(type: FieldType): string {
  return formatEntry({ name: "", type }, EXAMPLES[type] ?? null, currentLocale());
}

/** A stored value, for reading. */
export function valueText(field: FieldDefinition, value: Value | undefined): string {
  if (value === null || value === undefined) return "–";
  if (typeof value === "boolean") return t(value ? "yes" : "no");
  const isDate = field.type === "date" || field.type === "datetime";
  return isDate ? spellDate(String(value), currentLocale()) : formatEntry(field, value, currentLocale());
}

/** Who wrote a version, and when by the viewer's clock. */
export function authorshipText({ username, at }: { username: string | null; at: string }): string {
  const when = new Date(at).toLocaleString(currentLocale(), { dateStyle: "medium", timeStyle: "short" });
  return `${username ?? t("unknownUser")}, ${when}`;
}

function typeText(type: FieldType): string {
  const example = exampleText(type);
  if (type === "integer") return t("integer", { example });
  if (type === "number" || type === "decimal") return t("number", { example });
  return type === "date" || type === "datetime" ? t("date", { example }) : t("choose");
}

/** Why a value was refused, to stand beside its field. */
export function problemText(field: FieldDefinition, problem: Problem): string {
  switch (problem.code) {
    case "required":
      return t("required");
    case "wrong-type":
      return typeText(problem.type);
    case "too-small":
      return t("min", { bound: valueText(field, problem.min) });
    case "too-large":
      return t("max", { bound: valueText(field, problem.max) });
    case "too-long":
      return t("tooLong", problem);
    case "too-many-decimals":
      return problem.scale === 0 ? typeText("integer") : t("decimals", problem);
    case "too-many-digits":
      return t("digits", problem);
    case "not-an-option":
      return t("choose");
    case "bad-character":
      return t("badCharacter");
  }
}
