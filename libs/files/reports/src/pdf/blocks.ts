import type { PrintMap } from '../map/print-map';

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
  /** A second pattern, such as that of the night. */
  readonly dashedDb?: readonly number[];
}

/** Names that are set as running text, which takes a tenth of a table's room. */
export interface NameGroup {
  readonly heading?: string;
  readonly names: readonly string[];
}

/** What a section says, apart from how it is set. */
export type Block =
  | { readonly kind: 'paragraph' | 'note' | 'notice' | 'subheading'; readonly text: string }
  | { readonly kind: 'list'; readonly items: readonly string[] }
  | { readonly kind: 'facts'; readonly facts: readonly Fact[]; readonly plot?: PatternPlot }
  | { readonly kind: 'hashes'; readonly facts: readonly Fact[] }
  | { readonly kind: 'names'; readonly groups: readonly NameGroup[] }
  | ({ readonly kind: 'table' } & Table);

/** A map has a page of its own. `onHalfPage` starts the section only where half a page is left. */
export type Section = { readonly title: string; readonly onHalfPage?: boolean } & (
  { readonly blocks: readonly Block[] } | { readonly map: PrintMap }
);

export const paragraph = (text: string): Block => ({ kind: 'paragraph', text });
export const note = (text: string): Block => ({ kind: 'note', text });
export const subheading = (text: string): Block => ({ kind: 'subheading', text });
export const numbers = (heading: string, share = 1): Column => ({ heading, share, numeric: true });

/** Leaves out each fact that has no value. */
export function givenFacts(facts: readonly (readonly [string, string | undefined])[]): Fact[] {
  return facts.flatMap(([label, value]) => (value ? [[label, value] as const] : []));
}
