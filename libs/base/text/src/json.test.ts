import fc from 'fast-check';
import { expect, it } from 'vitest';
import { MAX_JSON_DEPTH, parseJson } from './json';

const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth);

it('reads what JSON.parse reads', () => {
  fc.assert(
    fc.property(fc.json({ maxDepth: 8 }), (text) => void expect(parseJson(text, 'a')).toEqual(JSON.parse(text))),
  );
});

it('reads to the limit of depth, and no deeper', () => {
  expect(parseJson(nested(MAX_JSON_DEPTH), 'a.json')).toHaveLength(1);
  for (const text of [nested(MAX_JSON_DEPTH + 1), '{"a":'.repeat(1e5), `["\\\\",${nested(100)}]`]) {
    expect(() => parseJson(text, 'a.json')).toThrow('a.json: it is nested deeper than the limit of 64 levels.');
  }
});

it('does not count what stands in a string', () => {
  const text = `"${'[{,'.repeat(100)}`;
  expect(parseJson(JSON.stringify([text]), 'a', { maxContainers: 1, maxItems: 1, maxValues: 1 })).toEqual([text]);
});

it.each([
  ['[[], {}, []]', 'maxContainers', 4, 'it has more than the limit of 3 lists and objects'],
  ['[[1, 2], [1, 2, 3]]', 'maxItems', 3, 'a list or object has more than the limit of 2 items'],
  ['[[1, 2], [1, 2, 3]]', 'maxValues', 7, 'it has more than the limit of 6 values'],
])('holds %s to %s', (text, limit, count, cause) => {
  expect(parseJson(text, 'a', { [limit]: count })).toEqual(JSON.parse(text));
  expect(() => parseJson(text, 'a', { [limit]: count - 1 })).toThrow(cause);
});

it('names the line of a mistake', () => {
  expect(() => parseJson('{\n"a": 1,\n"b" 2}', 'a.json')).toThrow('a.json, line 3: it is not valid JSON');
});
