import { plainKey } from './words';

const MOST_SUGGESTED = 5;

/** A sentence to append, with the ids that hold the most of the words of an unknown one. Empty when none holds any. */
export function suggestion(id: string, known: readonly string[]): string {
  const words = id
    .split(/[^\p{L}\d]+/u)
    .map(plainKey)
    .filter((word) => word.length > 2);
  const scores = known.map(plainKey).map((other) => words.filter((word) => other.includes(word)).join('').length);
  const best = scores.reduce((a, b) => Math.max(a, b), 1);
  const near = known.filter((_, i) => scores[i] === best).slice(0, MOST_SUGGESTED);
  return near.length === 0 ? '' : ` Did you mean ${near.join(', ')}?`;
}
