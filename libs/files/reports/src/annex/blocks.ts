/** A label and its value. */
export type Fact = readonly [string, string];

export interface Column {
  readonly heading: string;
  /** Relative to the other columns' widths. */
  readonly share: number;
  readonly numeric?: boolean;
}

export interface Table {
  readonly columns: readonly Column[];
  readonly rows: readonly (readonly string[])[];
  /** A last row, in bold. */
  readonly total?: readonly string[];
  /** Sets the rows in two halves side by side, for a long, narrow table. */
  readonly doubled?: boolean;
}

export interface PatternPlot {
  readonly title: string;
  readonly caption: string;
  readonly attenuationDb: readonly number[];
  /** Drawn dashed. */
  readonly nightAttenuationDb?: readonly number[];
}

/** What a section says, apart from how it is set. */
export type Block =
  | { readonly kind: 'paragraph' | 'note' | 'notice' | 'subheading'; readonly text: string }
  | { readonly kind: 'list'; readonly items: readonly string[] }
  | { readonly kind: 'facts'; readonly facts: readonly Fact[]; readonly plot?: PatternPlot }
  | { readonly kind: 'hashes'; readonly facts: readonly Fact[] }
  | { readonly kind: 'map'; readonly png: Uint8Array }
  | ({ readonly kind: 'table' } & Table);

export interface Section {
  readonly title: string;
  readonly blocks: readonly Block[];
}

export const paragraph = (text: string): Block => ({ kind: 'paragraph', text });
export const note = (text: string): Block => ({ kind: 'note', text });
export const subheading = (text: string): Block => ({ kind: 'subheading', text });

/** Leaves out each fact that has no value. */
export function givenFacts(facts: readonly (readonly [string, string | undefined])[]): Fact[] {
  return facts.flatMap(([label, value]) => (value ? [[label, value] as const] : []));
}
