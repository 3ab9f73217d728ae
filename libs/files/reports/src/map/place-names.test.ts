import fc from 'fast-check';
import { expect, it } from 'vitest';
import { FRAME, contains, overlap } from './layout';
import { placeLabels } from './place-names';

const place = fc.record({
  name: fc.string({ minLength: 1, maxLength: 30 }),
  x: fc.integer({ min: FRAME.x, max: FRAME.x + FRAME.width }),
  y: fc.integer({ min: FRAME.y, max: FRAME.y + FRAME.height }),
});
const widthOf = (name) => 9 * name.length;

it('never sets a name on another, on a taken box or over the edge', () => {
  const taken = { x: 500, y: 400, width: 200, height: 60 };
  fc.assert(
    fc.property(fc.array(place, { minLength: 60, maxLength: 200 }), (places) => {
      const boxes = placeLabels(places, widthOf, 17, [taken]).map(({ box }) => box);
      return boxes.every(
        (box, i) => contains(FRAME, box) && ![taken, ...boxes.slice(0, i)].some((b) => overlap(box, b)),
      );
    }),
  );
});

it('prefers the more important of two neighbours', () => {
  const places = [
    { name: 'Ljubljana', x: 600, y: 500 },
    { name: 'Šiška', x: 605, y: 495 },
    { name: 'Kranj', x: 500, y: 300 },
  ];
  expect(placeLabels(places, widthOf, 17, []).map(({ place }) => place.name)).toEqual(['Ljubljana', 'Kranj']);
});
