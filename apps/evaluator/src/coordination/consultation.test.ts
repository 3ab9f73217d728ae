import { createRequire } from 'node:module';
import { isSea } from '@doseg/geodata';
import { alongGeodesic, geodesicBetween } from '@doseg/mf';
import { nearestPointOnLine } from '@turf/nearest-point-on-line';
import fc from 'fast-check';
import { mesh } from 'topojson-client';
import { expect, it } from 'vitest';
import { consultationLimitKm } from './annex-4';
import { encloses, nearestPointOf, readBoundaries } from './boundaries';
import { whomToConsult } from './consultation';

const LJUBLJANA = { country: 'SI', latitude: 46.05, longitude: 14.5 };
const site = fc.record({
  latitude: fc.double({ min: 44, max: 47.5, noNaN: true }),
  longitude: fc.double({ min: 12, max: 17, noNaN: true }),
});
const countriesOf = ({ consult }) => consult.map(({ country }) => country);

it('names the countries within the limit, nearest first, and never its own', () => {
  const weak = { ...LJUBLJANA, erpDbw: 0, effectiveHeightM: 10 };
  expect(countriesOf(whomToConsult(weak, 'warm'))).toEqual([]);
  const higher = whomToConsult({ ...weak, effectiveHeightM: 300 }, 'warm');
  expect(countriesOf(higher)).toEqual(['AT', 'HR', 'IT']);
  expect(higher.consult[0]).toMatchObject({ limitKm: 80, seaKm: 0, distanceKm: expect.closeTo(40, -1) });
  expect(higher.aeronauticalCountries).toEqual(expect.arrayContaining(['AT', 'DE', 'CH']));
  expect(higher.aeronauticalCountries).not.toContain('SI');

  const zagreb = { country: 'HR', latitude: 45.81, longitude: 15.98, erpDbw: 0, effectiveHeightM: 37.5 };
  expect(countriesOf(whomToConsult(zagreb, 'warm'))).toEqual(['SI']);
});

it('reaches a country across the sea that the limit over land would not', () => {
  const piran = { country: 'SI', latitude: 45.53, longitude: 13.57, erpDbw: 15, effectiveHeightM: 75 };
  const sanMarino = whomToConsult(piran, 'warm').consult.find(({ country }) => country === 'SM');
  expect(sanMarino.distanceKm).toBeGreaterThan(130);
  expect(sanMarino.seaKm / sanMarino.distanceKm).toBeGreaterThan(0.85);
  expect(sanMarino.limitKm).toBeCloseTo(130 + ((260 - 130) * sanMarino.seaKm) / sanMarino.distanceKm);
});

it('names the country in which the site lies, though its boundary is beyond the limit', () => {
  const weak = { country: 'SI', erpDbw: 0, effectiveHeightM: 10 };
  const graz = whomToConsult({ ...weak, latitude: 47.07, longitude: 15.44 }, 'warm');
  expect(graz.consult).toEqual([{ country: 'AT', distanceKm: 0, limitKm: 20, seaKm: 0 }]);
  expect(countriesOf(whomToConsult({ ...weak, ...LJUBLJANA, country: 'HR' }, 'warm'))).toEqual(['SI']);
  expect(countriesOf(whomToConsult({ ...weak, latitude: 44.5, longitude: 13.2 }, 'warm'))).toEqual([]);
});

it('has two letters for every country', () => {
  const countries = readBoundaries().map(({ country }) => country);
  expect(countries.filter((country) => !/^[A-Z]{2}$/.test(country))).toEqual([]);
  expect(countries).toEqual(expect.arrayContaining(['DE', 'FR', 'NO', 'RS', 'ME', 'MK', 'XK', 'SM', 'VA']));
});

it('finds the point that turf finds on the whole boundary, and passes over none within range', () => {
  const atlas = createRequire(import.meta.url)('world-atlas/countries-10m.json');
  for (const [country, number] of Object.entries({ SI: '705', AT: '040', HR: '191', SM: '674' })) {
    const boundary = readBoundaries().find((one) => one.country === country);
    const whole = mesh(
      atlas,
      atlas.objects.countries.geometries.find(({ id }) => id === number),
    );
    const holds = (from) => {
      const [longitude, latitude] = nearestPointOnLine(whole, [from.longitude, from.latitude]).geometry.coordinates;
      const { distanceKm } = geodesicBetween(from, { latitude, longitude });
      expect(geodesicBetween(from, nearestPointOf(boundary, from, distanceKm)).distanceKm).toBeCloseTo(distanceKm, 3);
    };
    fc.assert(fc.property(site, holds), { numRuns: 10 });
  }
});

it('names the countries that walking every path to its end would', () => {
  const boundaries = readBoundaries();
  const holds = (from, erpDbw, effectiveHeightM) => {
    const [landKm, seaKm] = ['land', 'warm'].map((surface) => consultationLimitKm(surface, erpDbw, effectiveHeightM));
    const plain = boundaries.filter((boundary) => {
      const nearest = nearestPointOf(boundary, from, 1500);
      if (!nearest) return false;
      const { distanceKm, azimuthDeg } = geodesicBetween(from, nearest);
      const steps = Math.max(1, Math.ceil(distanceKm));
      const middles = Array.from({ length: steps }, (_, i) => (distanceKm * (i + 0.5)) / steps);
      const share = middles.filter((km) => isSea(alongGeodesic(from, { azimuthDeg, distanceKm: km }))).length / steps;
      return distanceKm < (1 - share) * landKm + share * seaKm || encloses(boundary, from);
    });
    const found = whomToConsult({ ...from, country: '', erpDbw, effectiveHeightM }, 'warm');
    expect(countriesOf(found).sort()).toEqual(plain.map(({ country }) => country).sort());
  };
  const cases = [site, fc.integer({ min: 20, max: 50 }), fc.integer({ min: 10, max: 1800 })];
  fc.assert(fc.property(...cases, holds), { numRuns: 3 });
});
