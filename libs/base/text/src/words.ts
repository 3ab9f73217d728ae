/** The words of a heading or a keyword, in lower case and without accents: "Višina antene [m]" is visina, antene, m. */
export function plainWords(text: string): string[] {
  const lower = text.toLowerCase();
  const plain = /^[ -~]*$/.test(lower)
    ? lower
    : lower
        .normalize('NFKD')
        .replace(/[\u0300-\u036f]/g, '')
        .replaceAll('μ', 'u')
        .replaceAll('đ', 'd');
  return plain.match(/[a-z0-9]+/g) ?? [];
}

/** The same for every way of spacing, capitalising and accenting a name. */
export function plainKey(text: string): string {
  return plainWords(text).join('');
}

/** A user's text as a message quotes it: on one line, short, and with nothing that a terminal would obey. */
export function quoted(text: string): string {
  const shown = text.length > 60 ? `${text.slice(0, 57)}…` : text;
  return `"${shown.replace(/\p{Cc}+/gu, ' ')}"`;
}

/** The first few of a list, and how many more there are. */
export function someOf(items: readonly (string | number)[], count: number): string {
  return items.slice(0, count).join(', ') + (items.length > count ? ` and ${items.length - count} more` : '');
}
