import { expect, it } from 'vitest';
import { TERMS } from './catalogue/terms';
import { englishIn } from './english.fixture';
import { KINDS } from './placeholders';
import { NEVER_SHOWN } from './reach.fixture';
import { SENTENCES } from './sentences';
import { reachableSources, sentencesIn } from './source-sentences.fixture';
import { inSlovenian } from './translate';

const sources = reachableSources();
const inSource = new Map([...sources].flatMap(([path, text]) => sentencesIn(path, text).map((key) => [key, path])));
const entries = Object.entries({ ...SENTENCES, ...TERMS });
const PLACEHOLDER = /\{(\d)(?::(\w+))?\}/g;

it('has the Slovenian for every sentence that the console can reach', () => {
  const missing = [...inSource].filter(([key]) => !Object.hasOwn(SENTENCES, key) && !NEVER_SHOWN.includes(key));
  expect(Object.fromEntries(missing), 'Add these to slovenian/catalogue').toEqual({});
});

it('has nothing that the source no longer has', () => {
  expect([...Object.keys(SENTENCES), ...NEVER_SHOWN].filter((key) => !inSource.has(key))).toEqual([]);
  // A term is put together from pieces, such as "row" and "s", so only its words can be looked for.
  const words = new Set([...sources.values()].join(' ').match(/[A-Za-z]+/g));
  const isGone = (word) => !words.has(word) && !words.has(word.replace(/s$/, ''));
  expect(Object.keys(TERMS).filter((key) => key.match(/[A-Za-z]+/g)?.some(isGone))).toEqual([]);
});

it('gives each placeholder once in both languages, with a known kind', () => {
  const numbersIn = (text) => [...text.matchAll(PLACEHOLDER)].map(([, number]) => number).sort();
  expect(entries.filter(([english, slovenian]) => `${numbersIn(english)}` !== `${numbersIn(slovenian)}`)).toEqual([]);
  const kinds = entries.flatMap(([, slovenian]) =>
    [...slovenian.matchAll(PLACEHOLDER)].flatMap(([, , kind]) => kind ?? []),
  );
  expect(kinds.filter((kind) => !Object.hasOwn(KINDS, kind))).toEqual([]);
});

it('has no English in its Slovenian', () => {
  expect(entries.filter(([, slovenian]) => englishIn(slovenian.replace(PLACEHOLDER, '')).length > 0)).toEqual([]);
});

it('reads each sentence as itself, and not as another that looks like it', () => {
  const phrase = ['the disk is full', 'disk je poln'];
  const values = {
    number: ['2.5', '2,5'],
    integer: ['7', '7'],
    sentence: ['The session has ended.', 'Seja je potekla.'],
    phrase,
    detail: phrase,
  };
  const misread = entries.filter(([english, slovenian]) => {
    const kinds = Object.fromEntries([...slovenian.matchAll(PLACEHOLDER)].map(([, number, kind]) => [number, kind]));
    const [given, expected] = [english, slovenian].map((text, side) =>
      text.replace(PLACEHOLDER, (_, number) => values[kinds[number]]?.[side] ?? `x${number}`),
    );
    return inSlovenian(given).lines[0] !== expected;
  });
  expect(misread).toEqual([]);
});

it('finds the sentences of a file', () => {
  const source = `
    logger.warn({ id }, 'Only for the log');
    const words = { en: 'In both', sl: 'V obeh' };
    throw invalidInput(\`\${place}: it is \${big ? 'large' : 'small'}, \` + \`at \${size} m.\${advice(id, 'Try less.')}\`);`;
  expect(sentencesIn('libs/a/src/a.ts', source)).toEqual([
    'it is large, at {0} m',
    'it is small, at {0} m',
    'Try less',
  ]);
});
