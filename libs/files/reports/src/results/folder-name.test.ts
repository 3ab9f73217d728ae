import { join, resolve } from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { folderNameOf } from './folder-name';

it.each([
  ['si-krvavec-98900', 'si-krvavec-98900'],
  ['Črni Vrh 98.9', 'Črni Vrh 98.9'],
  ['=1+1', '=1+1'],
  ['../x', '%2E.%2Fx'],
  ['..', '%2E%2E'],
  ['<b>', '%3Cb%3E'],
  ['C:\\x', 'C%3A%5Cx'],
  ['a%2Fb', 'a%252Fb'],
  ['nul.1', '%6Eul.1'],
  ['a\u202Eb', 'a%u00202Eb'],
])('names the folder of %s %s', (id, name) => {
  expect(folderNameOf(id)).toBe(name);
});

it('gives every id a folder of its own, directly in the output folder', () => {
  const id = fc.string({
    unit: fc.constantFrom(...'./\\%2EFu~ č🙂', '\uD800'),
    minLength: 1,
    maxLength: 100,
    size: 'max',
  });
  const short = fc.string({ unit: fc.constantFrom(...'./%2EF'), minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(fc.uniqueArray(fc.oneof(id, short), { minLength: 200, maxLength: 200 }), (ids) => {
      const names = ids.map(folderNameOf);
      expect(new Set(names).size).toBe(ids.length);
      expect(names.filter((name) => resolve(join('out', name), '..') !== resolve('out'))).toEqual([]);
      expect(Math.max(...names.map((name) => Buffer.byteLength(name)))).toBeLessThan(256);
    }),
    { numRuns: 10 },
  );
});
