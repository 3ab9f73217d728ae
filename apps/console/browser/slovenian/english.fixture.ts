import { expect } from 'vitest';
import { inSlovenian } from './translate';

/** Common words of English, and of Doseg's messages, that are not Slovenian too. */
const ENGLISH =
  /(?<![-\w"=.])(the|of|and|or|is|are|was|has|have|not|it|its|with|for|from|degrees|rows?|lines?|file|column|station|area|feature|missing)(?![-\p{L}\d_=]|\.\w)/giu;

/** Those outside quotations, flags and the names of files. */
export function englishIn(text: string): string[] {
  return text.replace(/"[^"\n]*"/g, '').match(ENGLISH) ?? [];
}

export function expectWhollySlovenian(messages: readonly string[]): void {
  const wanting = messages
    .map((message) => inSlovenian(message))
    .filter(({ lines, originals }) => originals.length > 0 || englishIn(lines.join('\n')).length > 0);
  expect(wanting).toEqual([]);
}
