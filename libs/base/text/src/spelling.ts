import { decodeAs, likeliestCodePage } from './code-pages';

const CODE_PAGES = ['windows-1250', 'windows-1252', 'iso-8859-2', 'cp852', 'cp850', 'macintosh'];
const UPPER_HALF = Uint8Array.from({ length: 128 }, (_, i) => 128 + i);
const MAX_SAMPLES = 5000;
const [USUAL, RARE, WRONG] = [3, 1, -2];

/** Of Slovenian, Croatian, Hungarian and German. */
const LOCAL_LETTERS = 'čšžćđáéíóúöüőűäß';
/** Italian has these only at the end of a word. */
const FINAL_LETTERS = 'àèìòù';

const isLetter = (character: string): boolean => /\p{L}/u.test(character);

/** The code page in which a file is best spelt, in the languages of Slovenia and its neighbours. Slovenian wins a tie. */
export function codePageBySpelling(bytes: Uint8Array): string {
  const samples: number[] = [];
  for (let at = 0; at < bytes.length && samples.length < MAX_SAMPLES; at++) {
    // A file may have some lines in UTF-8.
    if (bytes[at] >= 0xc3 && bytes[at] <= 0xc5 && bytes[at + 1] >> 6 === 2) at++;
    else if (bytes[at] >= 128) samples.push(at);
  }
  const scores = [likeliestCodePage(bytes), ...CODE_PAGES].map((name) => {
    const upperHalf = decodeAs(UPPER_HALF, name);
    const characterAt = (at: number): string => upperHalf[bytes[at] - 128] || String.fromCharCode(bytes[at] || 32);
    const scoreAt = (at: number): number => scoreOf(characterAt(at - 1), characterAt(at), characterAt(at + 1));
    return { name, score: samples.reduce((sum, at) => sum + scoreAt(at), 0) };
  });
  return scores.reduce((best, next) => (next.score > best.score ? next : best)).name;
}

function scoreOf(before: string, character: string, after: string): number {
  if (!isLetter(character)) {
    if ('°º'.includes(character)) return /\d/.test(before) || !isLetter(before) ? USUAL : WRONG;
    if ('„“”«»‘…€§'.includes(character)) return isLetter(before) && isLetter(after) ? WRONG : USUAL;
    return '–—’´\u00a0'.includes(character) ? USUAL : WRONG;
  }
  if (character === 'µ') return after === 'V' ? USUAL : WRONG;
  if (/\p{Ll}\p{Lu}/u.test(before + character + after) && character !== 'ß') return WRONG;
  if (!isLetter(before) && !isLetter(after)) return RARE;
  const [letter, previous] = [character.toLowerCase(), before.toLowerCase()];
  if (FINAL_LETTERS.includes(letter)) return isLetter(after) || 'aeo'.includes(previous) ? RARE : USUAL;
  // Slovenian ends words as in Boč and Vrč, but not as in Caffč.
  if (letter === 'č' && !isLetter(after) && 'bcdfghmpstvz'.includes(previous)) return RARE;
  return LOCAL_LETTERS.includes(letter) ? USUAL : RARE;
}
