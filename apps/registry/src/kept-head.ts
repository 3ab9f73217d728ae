import { invalidInput } from '@doseg/fault';

const DIGITS = 64;
const MAX_LENGTH = 2000;

/**
 * The hash in a head as someone typed or pasted it: in either case, in groups or over several lines, with a label
 * beside it, with a PDF's ligatures, or with O for 0 and l or I for 1.
 */
export function parseHead(text: string): string {
  if (text.length > MAX_LENGTH) throw invalidInput(`The head has over ${MAX_LENGTH} characters. Give only its hash.`);
  const words = text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\b0x/g, '')
    .replaceAll('o', '0')
    .replace(/[il]/g, '1')
    .split(/[^\p{L}\d]+/u);
  const runs = words.map((_, first) => runFrom(words, first));
  const heads = new Set(runs.filter((run) => run.length === DIGITS));
  if (heads.size === 1) return [...heads][0];
  if (heads.size > 1) throw invalidInput(`The head can be read in several ways. Give only its ${DIGITS} digits.`);
  const longest = Math.max(0, ...runs.map(({ length }) => length));
  throw invalidInput(
    `A head has ${DIGITS} digits of 0–9 and a–f, but the one given has ${longest} in a row. ` +
      'Copy all of it from the annex or from "doseg status", and quote it if it has spaces.',
  );
}

/** Joins hexadecimal words until they are long enough for a head. */
function runFrom(words: readonly string[], first: number): string {
  let run = '';
  for (let i = first; i < words.length && run.length < DIGITS && /^[\da-f]*$/.test(words[i]); i++) run += words[i];
  return run;
}
