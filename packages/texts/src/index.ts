export * from "./message/languages";
export type { Catalogue } from "./message/types";
export * from "./sections";
export { currentLanguage, currentLocale, setLanguage } from "./translator";
