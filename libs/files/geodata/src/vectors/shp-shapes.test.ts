import { expect, it } from 'vitest';
import { parseShapes } from './shp-shapes';

const integers = (...values) => Buffer.from(Int32Array.from(values).buffer);
const doubles = (...values) => Buffer.from(Float64Array.from(values).buffer);
const square = (from, to) => [from, from, from, to, to, to, to, from, from, from];
const polygon = (type, starts, ...rings) =>
  Buffer.concat([
    integers(type),
    doubles(0, 0, 0, 0),
    integers(starts.length, rings.flat().length / 2, ...starts),
    doubles(...rings.flat()),
  ]);

function parse(...contents) {
  const records = contents.flatMap((content, i) => [integers(i + 1, content.length / 2).swap32(), content]);
  const length = 50 + Buffer.concat(records).length / 2;
  const header = [integers(9994, 0, 0, 0, 0, 0, length).swap32(), integers(1000, 5), Buffer.alloc(64)];
  return parseShapes(Buffer.concat([...header, ...records]), 'a.shp');
}

it('keeps rings in one area and in order, so that a hole that runs the wrong way stays a hole', async () => {
  const rings = [square(2, 3), square(0, 9), square(1, 8)];
  const [{ areas }] = await parse(polygon(5, [0, 5, 10], ...rings));
  expect(areas).toEqual([rings.map((ring) => Float64Array.from(ring))]);
});

it('reads every record, though its type is not that of the file', async () => {
  const withHeights = Buffer.concat([polygon(15, [0], square(0, 1)), doubles(7, 7, 7, 7, 7, 7, 7)]);
  expect(await parse(integers(0), withHeights, Buffer.concat([integers(21), doubles(4, 5, 6)]))).toMatchObject([
    { areas: [], points: [] },
    { areas: [[Float64Array.from(square(0, 1))]] },
    { points: [4, 5] },
  ]);
});

it.each([
  ['parts out of order', polygon(5, [5, 0], square(0, 9), square(1, 8)), 'it is cut short or damaged'],
  ['a part past the end', polygon(5, [0, 6], square(0, 9)), 'it is cut short or damaged'],
  ['too few points', polygon(5, [0], square(0, 9)).subarray(0, -16), 'it is cut short or damaged'],
  ['a multipatch', integers(31), 'shape type 31 is not supported'],
])('refuses a record with %s', async (_, record, cause) => {
  await expect(parse(integers(0), record)).rejects.toThrow(`a.shp, feature 2: ${cause}`);
});
