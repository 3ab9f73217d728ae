// What a reader of a coordination must know: how far it can be trusted, and what it did not examine.
import { type Station, type TestPoint, type Warning, countryOf } from '@doseg/act';
import type { Baseline } from '../proposals/baseline';
import { warningAbout } from '../warning-about';
import type { Coordination } from './coordination';
import { type Exposure, fmOnAir } from './exposure';

const UNVERIFIED: Warning = {
  code: 'unverified-figure',
  message: "The method of the usable field strength is unverified: it was not checked against GE84's Annex 2.",
  subjects: ['usableField'],
};

/** For a what-if. */
export function coordinationWarnings(
  baseline: Baseline,
  { proposed, testPoints }: { proposed: readonly Station[]; testPoints: readonly TestPoint[] },
  coordinations: readonly Coordination[],
): Warning[] {
  const places = coordinations.flatMap(({ stations }) => stations.flatMap((station) => station.places));
  const withoutTerrain = coordinations
    .filter(({ effectiveHeights }) => effectiveHeights.some(({ basis }) => basis !== 'terrain'))
    .map(({ proposal }) => proposal.id);
  const known = new Set(fmOnAir(baseline).map(countryOf));
  const unknown = coordinations.flatMap(({ consult }) => consult).filter(({ country }) => !known.has(country));
  return [
    ...exposureWarnings({ proposed, testPoints }, places, withoutTerrain),
    ...warningAbout(
      unknown.map(({ country }) => country),
      'countries-without-stations',
      (list) =>
        `The register has no FM station of these countries to consult, so none of theirs was examined: ${list}.`,
      Infinity,
    ),
  ];
}

/** For a what-if or a scan. */
export function exposureWarnings(
  { proposed, testPoints }: { proposed: readonly Station[]; testPoints: readonly TestPoint[] },
  exposures: readonly Exposure[],
  withoutTerrain: readonly string[] = [],
): Warning[] {
  const idsWhere = (test: (exposure: Exposure) => boolean): string[] =>
    exposures.filter(test).map(({ station }) => station.id);
  const used = new Set(exposures.map(({ testPoint }) => testPoint));
  return [
    ...(proposed.some(({ band }) => band === 'fm') ? [UNVERIFIED] : []),
    ...warningAbout(
      proposed.filter(({ band }) => band === 'mf').map(({ id }) => id),
      'abroad-not-examined',
      (list) => `Harm abroad was not examined for ${list}: Doseg does not coordinate medium wave under GE75.`,
    ),
    ...warningAbout(
      idsWhere(({ referenceBasis }) => referenceBasis === 'before'),
      'reference-not-given',
      (list) =>
        `The usable field strength before the change stands in for the Plan's reference, which is not given for ${list}.`,
    ),
    ...warningAbout(
      testPoints.filter((point) => !used.has(point)).map(({ stationId }) => stationId),
      'unused-test-points',
      (list) => `The test points of these stations were not used, since they are not among those examined: ${list}.`,
    ),
    ...warningAbout(
      [...withoutTerrain, ...exposures.flatMap(({ terrainMissing }) => terrainMissing)],
      'missing-terrain',
      (list) => `In the coordination, terrain is missing for the effective heights of ${list}.`,
    ),
    ...warningAbout(
      idsWhere(({ station }) => Boolean(station.assumed)),
      'assumed-values',
      (list) => `In the coordination, the register marks values as made up for ${list}.`,
    ),
  ];
}
