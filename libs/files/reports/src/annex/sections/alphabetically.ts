/** Slovenian order without a locale: č, š and ž follow c, s and z. */
export function alphabetically(a: { readonly name: string }, b: { readonly name: string }): number {
  const [first, second] = [a, b].map(({ name }) => name.toLowerCase().normalize('NFD'));
  return first < second ? -1 : Number(first > second);
}
