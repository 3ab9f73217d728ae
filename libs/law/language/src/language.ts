/** The languages of maps and annexes, by their ISO 639-1 codes. */
export const LANGUAGES = ['en', 'sl'] as const;
export type Language = (typeof LANGUAGES)[number];

/** One thing in every language. */
export type Translated<Text = string> = Readonly<Record<Language, Text>>;

/** A table of wordings, in one language. Keeping the translations side by side shows at once when one is out of step. */
export function inLanguage<Table extends Record<string, Translated<unknown>>>(
  table: Table,
  language: Language,
): { readonly [Key in keyof Table]: Table[Key][Language] } {
  return Object.fromEntries(Object.entries(table).map(([key, texts]) => [key, texts[language]])) as never;
}
