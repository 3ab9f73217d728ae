import fc from 'fast-check';
import { expect } from 'vitest';

const WORDS = [
  '',
  '-',
  '0',
  '-1',
  '1e9',
  '1e308',
  '1e-300',
  '99999999999',
  'NaN',
  'null',
  '"',
  ',',
  '\n',
  '[',
  '{}',
  '[]',
];
const BYTES = [
  [0],
  [1],
  [0x7f],
  [0x80],
  [0xff],
  [0xff, 0xff],
  [0, 0, 0, 0],
  [0xff, 0xff, 0xff, 0x7f],
  [0xff, 0xff, 0xff, 0xff],
];

/** Changes to a file. Half of them fall in its first bytes or its last, where headers and directories are. */
function changesTo(length, isText) {
  const near = fc.nat(Math.min(length - 1, 400));
  const place = fc.noBias(
    fc.oneof(
      fc.nat(length - 1),
      fc.nat(length - 1),
      near,
      near.map((at) => length - 1 - at),
    ),
  );
  const overwrite = fc.oneof(fc.constantFrom(...BYTES), fc.array(fc.nat(255), { minLength: 1, maxLength: 2 }));
  const ofAnyFile = [
    fc.record({ at: place, put: overwrite }).map(({ at, put }) => ({ at, put, drop: put.length })),
    fc.record({ at: place, put: fc.constant([]), drop: fc.constantFrom(1, 7, Infinity) }),
  ];
  const word = fc.record({ at: place, word: fc.constantFrom(...WORDS) });
  return fc.array(
    isText ? fc.oneof(...ofAnyFile, word, word, word) : fc.oneof(ofAnyFile[0], ofAnyFile[0], ...ofAnyFile),
    {
      minLength: 1,
      maxLength: 3,
    },
  );
}

function changed(bytes, { at, put, drop, word }) {
  if (word === undefined) return Buffer.concat([bytes.subarray(0, at), Buffer.from(put), bytes.subarray(at + drop)]);
  const text = bytes.toString('latin1');
  return Buffer.from(text.slice(0, at).replace(/[\w.]+$/, '') + word + text.slice(at).replace(/^[\w.]+/, ''), 'latin1');
}

/** Holds that `read` takes the whole file, and that once it is cut or changed it gives a result or a clear refusal. */
export async function expectToSurviveDamage(content, read, { numRuns = 60 } = {}) {
  const whole = Buffer.from(content);
  await read(whole);
  let refusals = 0;
  const property = fc.asyncProperty(changesTo(whole.length, typeof content === 'string'), async (changes) => {
    try {
      await read(changes.reduce(changed, whole));
    } catch (error) {
      if (error.code !== 'invalid-input') throw error;
      // It names the file, and shows no insides.
      expect(error.message).toMatch(/^\S*damaged/);
      expect(error.message).not.toMatch(/undefined|\[object /);
      refusals++;
    }
  });
  await fc.assert(property, { numRuns });
  expect(refusals).toBeGreaterThan(0);
}
