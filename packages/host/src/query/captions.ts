import { MEASURE_NAMES, MEASURE_VALUES, type ShelfField } from "./fields";

/** German, Japanese, French and Spanish, by the English word. */
const WORDS: Record<string, [de: string, ja: string, fr: string, es: string]> = {
  SUM: ["SUMME", "合計", "SOMME", "SUMA"],
  AVG: ["MITTELW", "平均", "MOY", "PROM"],
  MIN: ["MIN", "最小値", "MIN", "MÍN"],
  MAX: ["MAX", "最大値", "MAX", "MÁX"],
  CNT: ["ANZ", "カウント", "CPT", "REC"],
  CNTD: ["ANZE", "個別のカウント", "CPTD", "RECDIST"],
  ATTR: ["ATTRIBUT", "属性", "ATTR", "ATRIB"],
  AGG: ["AGG", "集計", "AGG", "AGG"],
  YEAR: ["JAHR", "年", "ANNÉE", "AÑO"],
  QUARTER: ["QUARTAL", "四半期", "TRIMESTRE", "TRIMESTRE"],
  MONTH: ["MONAT", "月", "MOIS", "MES"],
  WEEK: ["WOCHE", "週", "SEMAINE", "SEMANA"],
  WEEKDAY: ["WOCHENTAG", "曜日", "JOUR DE LA SEMAINE", "DÍA DE LA SEMANA"],
  DAY: ["TAG", "日", "JOUR", "DÍA"],
  [MEASURE_NAMES]: ["Kennzahlnamen", "メジャー ネーム", "Noms de mesures", "Nombres de medidas"],
  [MEASURE_VALUES]: ["Kennzahlwerte", "メジャー バリュー", "Valeurs de mesures", "Valores de medidas"],
};

const COLUMNS = ["de", "ja", "fr", "es"];

export const CAPTION_LANGUAGES: readonly string[] = ["en", ...COLUMNS];

function translate(word: string, language: string): string {
  return WORDS[word]?.[COLUMNS.indexOf(language)] ?? word;
}

/** The field's name for a viewer of that language. Only Tableau's own words change, never the author's. */
export function captionOf(field: ShelfField, language: string): string {
  if (field.generated) return translate(field.name, language);
  return field.name === field.base
    ? field.name
    : field.name.replace(/^[A-Z]+/, (word) => translate(word, language));
}

/** What a caption may be in English: itself, if it is an author's name, or with its first word put back. */
export function englishCaptions(caption: string, language: string): string[] {
  const word = Object.keys(WORDS).find((each) => caption.startsWith(`${translate(each, language)}(`));
  return word ? [caption, `${word}${caption.slice(caption.indexOf("("))}`] : [caption];
}
