import type { FileRefusal, FileRemark } from "@trexkit/contract";
import { defineMessages } from "@trexkit/ui/core";

const NAMES_SHOWN = 20;

const t = defineMessages({
  "windows-1252": {
    en: "Read as Windows-1252. If accents look wrong, enter another encoding under Reading options.",
    de: "Als Windows-1252 gelesen. Sehen Umlaute falsch aus, geben Sie unter „Leseoptionen“ eine andere Kodierung an.",
    fr: "Lu en Windows-1252. Si les accents sont faux, indiquez un autre encodage sous « Options de lecture ».",
    es: "Leído como Windows-1252. Si los acentos se ven mal, indique otra codificación en «Opciones de lectura».",
    ja: "Windows-1252 として読み取りました。文字化けする場合は「読み取りオプション」で文字コードを指定してください。",
  },
  sheet: {
    en: "Read the sheet “{name}”. You can name another under Reading options.",
    de: "Das Blatt „{name}“ wurde gelesen. Unter „Leseoptionen“ können Sie ein anderes angeben.",
    fr: "La feuille « {name} » a été lue. Vous pouvez en indiquer une autre sous « Options de lecture ».",
    es: "Se ha leído la hoja «{name}». Puede indicar otra en «Opciones de lectura».",
    ja: "シート「{name}」を読み取りました。「読み取りオプション」で別のシートを指定できます。",
  },
  "header-row": {
    en: "Took row {row} as the header, and left out what is above it.",
    de: "Zeile {row} gilt als Kopfzeile; was darüber steht, wurde ausgelassen.",
    fr: "La ligne {row} sert d’en-tête ; ce qui la précède a été ignoré.",
    es: "Se ha tomado la fila {row} como encabezado y se ha omitido lo anterior.",
    ja: "{row} 行目を見出しとし、それより上は除外しました。",
  },
  "totals-row": {
    en: "Left out row {row}, which holds the totals.",
    de: "Zeile {row} enthält die Summen und wurde ausgelassen.",
    fr: "La ligne {row}, qui contient les totaux, a été ignorée.",
    es: "Se ha omitido la fila {row}, que contiene los totales.",
    ja: "{row} 行目は合計のため除外しました。",
  },
  "unknown-columns": {
    en: "Left out, as the dataset has no such column: {names}",
    de: "Ausgelassen, da der Datenbestand keine solche Spalte hat: {names}",
    fr: "Ignoré, car le jeu de données n’a pas cette colonne : {names}",
    es: "Omitido, porque el conjunto de datos no tiene esa columna: {names}",
    ja: "データセットにない列を除外しました: {names}",
  },
  "absent-columns": {
    en: "The file has no column for: {names}",
    de: "Die Datei hat keine Spalte für: {names}",
    fr: "Le fichier n’a pas de colonne pour : {names}",
    es: "El archivo no tiene columna para: {names}",
    ja: "ファイルに次の列がありません: {names}",
  },
  "needed-columns": {
    en: "Add or rename columns in the file. These are missing: {names}",
    de: "Ergänzen Sie Spalten in der Datei oder benennen Sie sie um. Es fehlen: {names}",
    fr: "Ajoutez ou renommez des colonnes dans le fichier. Il manque : {names}",
    es: "Añada columnas al archivo o cámbieles el nombre. Faltan: {names}",
    ja: "ファイルに列を追加するか、列名を変更してください。不足している列: {names}",
  },
  encoding: {
    en: "The file’s text can’t be read. Save it as “CSV UTF-8”, or enter its encoding under Reading options.",
    de: "Der Text der Datei ist nicht lesbar. Speichern Sie sie als „CSV UTF-8“ oder geben Sie unter „Leseoptionen“ die Kodierung an.",
    fr: "Le texte du fichier est illisible. Enregistrez-le en « CSV UTF-8 », ou indiquez son encodage sous « Options de lecture ».",
    es: "No se puede leer el texto del archivo. Guárdelo como «CSV UTF-8» o indique su codificación en «Opciones de lectura».",
    ja: "ファイルの文字を読み取れません。「CSV UTF-8」で保存するか、「読み取りオプション」で文字コードを指定してください。",
  },
  locale: {
    en: "The locale under Reading options is not known. Enter one such as en-US or de-DE.",
    de: "Das Gebietsschema unter „Leseoptionen“ ist unbekannt. Geben Sie zum Beispiel de-DE oder en-US ein.",
    fr: "Les paramètres régionaux sous « Options de lecture » sont inconnus. Saisissez par exemple fr-FR ou en-US.",
    es: "La configuración regional de «Opciones de lectura» es desconocida. Escriba, por ejemplo, es-ES o en-US.",
    ja: "「読み取りオプション」のロケールが不明です。ja-JP や en-US のように入力してください。",
  },
  "no-sheet": {
    en: "The workbook has no such sheet. Under Reading options, enter one of: {names}",
    de: "Die Arbeitsmappe hat kein solches Blatt. Geben Sie unter „Leseoptionen“ eines davon an: {names}",
    fr: "Le classeur n’a pas cette feuille. Sous « Options de lecture », indiquez l’une de celles-ci : {names}",
    es: "El libro no tiene esa hoja. En «Opciones de lectura», indique una de estas: {names}",
    ja: "そのシートはブックにありません。「読み取りオプション」で次のいずれかを指定してください: {names}",
  },
  "old-workbook": {
    en: "The file is an old .xls workbook or has a password. Save it as xlsx, without one.",
    de: "Die Datei ist eine alte .xls-Arbeitsmappe oder hat ein Kennwort. Speichern Sie sie ohne Kennwort als xlsx.",
    fr: "Le fichier est un ancien classeur .xls ou a un mot de passe. Enregistrez-le en xlsx, sans mot de passe.",
    es: "El archivo es un libro .xls antiguo o tiene contraseña. Guárdelo como xlsx, sin contraseña.",
    ja: "古い .xls 形式か、パスワード付きのファイルです。パスワードなしの xlsx で保存してください。",
  },
  empty: {
    en: "The file is empty. It needs a row of column names, with the records below it.",
    de: "Die Datei ist leer. Sie braucht eine Zeile mit Spaltennamen und darunter die Einträge.",
    fr: "Le fichier est vide. Il lui faut une ligne de noms de colonnes, puis les enregistrements.",
    es: "El archivo está vacío. Necesita una fila con los nombres de columna y, debajo, los registros.",
    ja: "ファイルが空です。列名の行と、その下にレコードが必要です。",
  },
});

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
