import { valueAtAzimuth } from '@doseg/act';
import { expect, it } from 'vitest';
import { inspectPattern } from './inspect-pattern';

const table = (heading: string, ...values: number[]) =>
  Buffer.from([heading, ...values.map((value, i) => `${(360 * i) / values.length} ${value}`)].join('\n'));

function atCompassPoints(...args: Parameters<typeof inspectPattern>) {
  const read = inspectPattern(...args);
  return 'pattern' in read && [0, 90, 180, 270].map((azimuth) => valueAtAzimuth(read.pattern.attenuationDb, azimuth));
}

it('asks what values are in when they leave a doubt, and takes the answer', () => {
  const bytes = table('azimuth value', 1, 0.1, 0.1, 0.1);
  expect(inspectPattern(bytes, 'a.txt')).toMatchObject({ doubt: { choices: ['db', 'field'] } });
  expect(inspectPattern(bytes, 'a.txt', { unit: 'percent' })).toHaveProperty('doubt');
  expect(atCompassPoints(bytes, 'a.txt', { unit: 'field' })).toEqual([0, 20, 20, 20]);
});

it("applies a SPLAT! file's own rotation", () => {
  expect(atCompassPoints(table('90', 1, 0.1, 0.1, 0.1), 'a.az')).toEqual([20, 0, 20, 20]);
});

it('gives the peak of a pattern of powers', () => {
  const bytes = table('azimuth dBW', 40, 30, 20, 30);
  expect(inspectPattern(bytes, 'a.txt', { powerKw: 1 })).toMatchObject({ pattern: { powerKw: 10 }, scale: 'dbw' });
  expect(atCompassPoints(bytes, 'a.txt')).toEqual([0, 10, 20, 10]);
});

it('names the azimuth of a value that its unit cannot hold', () => {
  expect(() => inspectPattern(table('azimuth loss', 0, 3, -6, 3), 'a.txt')).toThrow('a.txt: at 180°, -6 is outside');
});
