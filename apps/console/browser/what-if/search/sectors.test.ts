import { expect, it } from 'vitest';
import { sectorsOf } from './sectors';

/** A letter is the station that binds an azimuth, and a dot leaves it free. */
function indexesOf(drawing: string) {
  const azimuths = [...drawing].map((letter, azimuthDeg) => ({
    ...{ azimuthDeg, requestedDbw: 30, fittedDbw: 20 },
    ...(letter === '.'
      ? { limit: 'request' as const }
      : { limit: 'protected-cell' as const, binding: { stationId: letter, name: '' } }),
  }));
  return sectorsOf(azimuths).map((sector) => sector.map(({ azimuthDeg }) => azimuthDeg).join(''));
}

it.each([
  ['....', ['0123']],
  ['aab.', ['01', '2', '3']],
  ['a..baa', ['12', '3', '450']],
])('parts %s into sectors', (drawing, sectors) => expect(indexesOf(drawing)).toEqual(sectors));
