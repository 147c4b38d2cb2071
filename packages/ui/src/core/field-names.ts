import { describeField, type FieldReference } from "@trexkit/api-client/tableau";
import { defineMessages } from "./messages";

const NAMES = {
  sum: {
    en: "Sum of {base}",
    de: "Summe von {base}",
    fr: "Somme de {base}",
    es: "Suma de {base}",
    ja: "{base} の合計",
  },
  average: {
    en: "Average of {base}",
    de: "Mittelwert von {base}",
    fr: "Moyenne de {base}",
    es: "Promedio de {base}",
    ja: "{base} の平均",
  },
  minimum: {
    en: "Minimum of {base}",
    de: "Minimum von {base}",
    fr: "Minimum de {base}",
    es: "Mínimo de {base}",
    ja: "{base} の最小値",
  },
  maximum: {
    en: "Maximum of {base}",
    de: "Maximum von {base}",
    fr: "Maximum de {base}",
    es: "Máximo de {base}",
    ja: "{base} の最大値",
  },
  median: {
    en: "Median of {base}",
    de: "Median von {base}",
    fr: "Médiane de {base}",
    es: "Mediana de {base}",
    ja: "{base} の中央値",
  },
  count: {
    en: "Count of {base}",
    de: "Anzahl von {base}",
    fr: "Nombre de {base}",
    es: "Recuento de {base}",
    ja: "{base} のカウント",
  },
  "distinct-count": {
    en: "Distinct count of {base}",
    de: "Eindeutige Anzahl von {base}",
    fr: "Nombre distinct de {base}",
    es: "Recuento distinto de {base}",
    ja: "{base} の個別のカウント",
  },
  year: {
    en: "Year of {base}",
    de: "Jahr von {base}",
    fr: "Année de {base}",
    es: "Año de {base}",
    ja: "{base} の年",
  },
  quarter: {
    en: "Quarter of {base}",
    de: "Quartal von {base}",
    fr: "Trimestre de {base}",
    es: "Trimestre de {base}",
    ja: "{base} の四半期",
  },
  month: {
    en: "Month of {base}",
    de: "Monat von {base}",
    fr: "Mois de {base}",
    es: "Mes de {base}",
    ja: "{base} の月",
  },
  week: {
    en: "Week of {base}",
    de: "Woche von {base}",
    fr: "Semaine de {base}",
    es: "Semana de {base}",
    ja: "{base} の週",
  },
  day: {
    en: "Day of {base}",
    de: "Tag von {base}",
    fr: "Jour de {base}",
    es: "Día de {base}",
    ja: "{base} の日",
  },
};

const t = defineMessages(NAMES);

/** `SUM(Sales)` as "Sum of Sales" in the viewer's language, and `AGG(Ratio)` as "Ratio". */
export function readableName(field: FieldReference): string {
  const { base, aggregation, datePart, tableCalculation } = describeField(field);
  // A caption without brackets reads well already.
  if (tableCalculation || base === field.name) return field.name;
  if (aggregation === "attribute" || aggregation === "calculation" || base.toLowerCase() === datePart)
    return base;
  const derivation = aggregation ?? datePart ?? "";
  return derivation in NAMES ? t(derivation as keyof typeof NAMES, { base }) : field.name;
}
