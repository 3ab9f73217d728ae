import type { Station } from '@doseg/act';
import { stationFromMessage } from '@doseg/api';
import { canonicalJson } from '@doseg/file-io';
import { csvBytes } from '@doseg/text';
import type { Attachment } from '../pdf/document';
import type { Examination, Fits } from './examination';

export const COORDINATION_FILE = 'coordination.csv';
export const FITTED_FILE = 'fitted.json';

/** What a reader needs to ask again, and the lists that are printed only in part. */
export function examinationAttachments(examination: Examination, { patterns }: Fits): Attachment[] {
  const { proposals, basis, testPoints } = examination;
  const fitted = [...patterns.values()].flatMap((fit) =>
    typeof fit === 'string' ? [] : stationFromMessage(fit.station, 'fitted.station'),
  );
  const points = testPoints.map(({ stationId, name, position, referenceDbuvm }) => [
    ...[stationId, name, position?.latitude, position?.longitude, referenceDbuvm],
  ]);
  const pointHeadings = ['station', 'name', 'latitude', 'longitude', 'reference_dbuvm'];
  return [
    { name: 'proposal.json', bytes: registerOf(proposals.map(({ station }) => station)) },
    { name: 'method.json', bytes: Buffer.from(canonicalJson(basis.method)) },
    ...(points.length > 0 ? [{ name: 'test-points.csv', bytes: csvBytes([pointHeadings, ...points]) }] : []),
    ...(proposals.some(({ coordination }) => coordination)
      ? [{ name: COORDINATION_FILE, bytes: placesOf(examination) }]
      : []),
    ...(fitted.length > 0 ? [{ name: FITTED_FILE, bytes: registerOf(fitted) }] : []),
  ];
}

function registerOf(stations: readonly Station[]): Uint8Array {
  return Buffer.from(`[\n${stations.map(canonicalJson).join(',\n')}\n]\n`);
}

function placesOf({ proposals }: Examination): Uint8Array {
  const rounded = (value?: number): number | undefined => value && Number(value.toFixed(2));
  const rows = proposals.flatMap(({ station: { id }, coordination }) =>
    (coordination?.stations ?? []).flatMap(({ stationId, name, country, frequencyHz, places }) =>
      places.map((place) => [
        ...[id, stationId, name, country, frequencyHz, place.testPoint ? place.name || 'test point' : 'site'],
        ...[place.distanceKm, place.azimuthDeg, place.beforeDbuvm, place.afterDbuvm, place.limitDbuvm].map(rounded),
        ...[place.acceptable, place.reductionDb],
      ]),
    ),
  );
  const headings =
    'proposal station name country frequency_hz place distance_km azimuth_deg before_dbuvm after_dbuvm limit_dbuvm acceptable reduction_db';
  return csvBytes([headings.split(' '), ...rows]);
}
