import type { Aggregation, DatePart, Derivation } from "./field-id";

// Only a reference without an id needs these words: those of the author who saved it. Tableau publishes no list of
// them, so other spellings may exist; `findField` has a rule for a word that is not here.
const AGGREGATION_WORDS: Partial<Record<Aggregation, string>> = {
  sum: "SUM SUMME SOMME SUMA SOMA SOMMA SOM SUMMA 合計 总和 總和 합계",
  average: "AVG MITTELW MITTELWERT DURCHSCHN MOY MOYENNE PROM MEDIA GEM MEDEL 平均 平均值 평균",
  minimum: "MIN 最小 最小値 最小值 최소값",
  maximum: "MAX 最大 最大値 最大值 최대값",
  median: "MEDIAN MEDIANE MEDIANA MEDIAAN 中央値 中位数 중앙값",
  count: "CNT COUNT ANZ ANZAHL CPT REC CONT カウント 计数 計數 카운트",
  "distinct-count": "CNTD COUNTD ANZE ANZEIND CPTD RECD RECDIST CONTD 個別のカウント 個別カウント",
  deviation: "STDEV STABW ECARTYPE DESVEST 標準偏差",
  "population-deviation": "STDEVP ECARTYPEP DESVESTP",
  variance: "VAR VARIANZ 分散",
  "population-variance": "VARP",
  attribute: "ATTR ATTRIBUT ATRIB 属性 屬性 특성",
  calculation: "AGG AGREG AGR 集計 聚合 집계",
};

const DATE_PART_WORDS: Partial<Record<DatePart, string>> = {
  year: "YEAR JAHR ANNEE ANO ANNO JAAR AR 年 년",
  quarter: "QUARTER QUARTAL TRIMESTRE KWARTAAL KVARTAL 四半期 季度 분기",
  month: "MONTH MONAT MOIS MES MESE MAAND MANAD 月 월",
  week: "WEEK WOCHE SEMAINE SEMANA SETTIMANA VECKA 週 周 주",
  weekday: "WEEKDAY WOCHENTAG JOURDELASEMAINE JOURSEMAINE DIADELASEMANA DIASEMANA 曜日 요일",
  day: "DAY TAG JOUR DIA GIORNO DAG 日 天 일",
  hour: "HOUR STUNDE HEURE HORA ORA UUR 時 時間 小时",
  minute: "MINUTE MINUTO 分 分钟",
  second: "SECOND SEKUNDE SECONDE SEGUNDO 秒",
  "month-year": "MY",
  "month-day-year": "MDY",
};

/** The two fields that Tableau makes to show several measures as one. */
export type Generated = "measure-names" | "measure-values";

const GENERATED_NAMES: Record<Generated, string> = {
  "measure-names": "MEASURENAMES KENNZAHLENNAMEN KENNZAHLNAMEN NOMSDEMESURES NOMBRESDEMEDIDAS メジャーネーム",
  "measure-values":
    "MEASUREVALUES KENNZAHLWERTE KENNZAHLENWERTE VALEURSDEMESURES VALORESDEMEDIDAS メジャーバリュー",
};

// "Weight (kg)", with its space, is a field's own name.
const WRAPPED = /^([^()（]*[^\s()（])[(（](.+)[)）]$/;

export interface Caption extends Derivation {
  /** The caption of the field inside the brackets. */
  base: string;
  /** False when the word before the brackets is not one of those above. */
  known: boolean;
}

function meaningOf<Meaning extends string>(
  table: Partial<Record<Meaning, string>>,
  word: string,
): Meaning | undefined {
  const plain = word
    .normalize("NFD")
    .replace(/[\u0300-\u036f\s._]/g, "")
    .normalize("NFKC")
    .toUpperCase();
  return (Object.keys(table) as Meaning[]).find((meaning) => table[meaning]?.split(" ").includes(plain));
}

/** Takes `SUMME(Sales)` apart. Undefined for a caption of another shape. */
export function parseCaption(caption: string): Caption | undefined {
  const [, word, base] = WRAPPED.exec(caption) ?? [];
  if (word === undefined || base === undefined) return undefined;
  const aggregation = meaningOf(AGGREGATION_WORDS, word);
  const datePart = meaningOf(DATE_PART_WORDS, word);
  return { base, aggregation, datePart, known: Boolean(aggregation ?? datePart) };
}

export function generatedByCaption(caption: string): Generated | undefined {
  return meaningOf(GENERATED_NAMES, caption);
}
