import type { IntlMessageFormat } from "intl-messageformat";

/** A text in ICU's syntax, or its parsed form, which the build gives to pages so that they need no parser. */
export type Message = ConstructorParameters<typeof IntlMessageFormat>[0];

/** The texts of one language, by section and key. */
export type Catalogue = Readonly<Record<string, Readonly<Record<string, Message>>>>;

/** An English section: its texts as literal types. */
export type Section = Readonly<Record<string, string>>;

/** The same section in another language. */
export type Translation<English extends Section> = Readonly<Record<keyof English, string>>;

/** What stands before the brace that opens one form of a plural. */
type BeforeForm = `${string}${"plural," | "}"} ${"one" | "other" | `=${number}`} `;

type Placeholder<Text> = Text extends `${infer Inside}}${string}`
  ? Inside extends `${infer Name},${string}`
    ? [Name, number]
    : [Inside, string]
  : never;

/** Each placeholder as `[name, type]`: `{name}` takes a string, `{n, number}` and `{n, plural, …}` a number. */
type Placeholders<Text> = Text extends `${infer Before}{${infer After}`
  ? (Before extends BeforeForm ? never : Placeholder<After>) | Placeholders<After>
  : never;

type ValuesOf<Found extends [string, unknown]> = [Found] extends [never]
  ? []
  : [values: { readonly [Each in Found as Each[0]]: Each[1] }];

/** Words one text of a section. It takes exactly the values that the English text names. */
export type Translate<English extends Section> = <Key extends keyof English & string>(
  key: Key,
  ...values: ValuesOf<Placeholders<English[Key]>>
) => string;
