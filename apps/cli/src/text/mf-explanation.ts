import {
  type GroundBasis,
  type GroundWaveExplanation,
  type MfExplanation,
  type MfFieldExplanation,
  type SkyWaveExplanation,
  type Station,
  frequencyLabel,
} from '@doseg/act';
import { formatTable } from '../output';
import { cellHeading, db, indented, signedDb } from './explanation';

const MOST_SECTIONS_SHOWN = 40;
const GROUND_BASES: Record<GroundBasis, string> = { sea: 'sea', map: 'from the map', assumed: 'land, assumed' };

const percent = (share: number): string => (100 * share).toFixed(2);

export function mfExplanationText(explanation: MfExplanation, wanted: Station): string {
  const { place, period, interferers } = explanation;
  const worst = interferers.at(0);
  return [
    `${wanted.id}: ${wanted.name}, ${frequencyLabel(wanted)}, by ${period}\n${cellHeading(place)}`,
    verdictText(explanation),
    ...fieldTexts('Wanted field', explanation.wanted),
    worst ? shareTable(explanation) : 'No station interferes, so the usable field is the minimum field.',
    ...(worst ? fieldTexts(`Strongest interferer, ${worst.id}`, worst.field) : []),
  ].join('\n\n');
}

function verdictText({ verdict, wantedDbuvm, minimumDbuvm, usableDbuvm, marginDb }: MfExplanation): string {
  const field = `The wanted field is ${db(wantedDbuvm)} dB(µV/m)`;
  const minimum = `the minimum of ${db(minimumDbuvm)}`;
  const usable = `the usable field strength of ${db(usableDbuvm)}`;
  const reason = {
    weak: `NOT COVERED (weak). ${field}, below ${minimum}.`,
    interfered: `NOT COVERED (interfered). ${field} and reaches ${minimum}, but not ${usable}.`,
    covered: `COVERED. ${field} and reaches ${usable}.`,
  }[verdict];
  return `${reason}\nMargin under Article 3(1): ${signedDb(marginDb)} dB`;
}

function fieldTexts(title: string, { emrpKw, groundWave, skyWave }: MfFieldExplanation): string[] {
  const power = `${Number(emrpKw.toPrecision(5))} kW e.m.r.p.`;
  return [
    ...(groundWave ? [`${title}: ground wave of ${power}\n${indented(groundWaveText(groundWave))}`] : []),
    ...(skyWave ? [`${title}: sky wave of ${power}\n${indented(skyWaveText(skyWave))}`] : []),
  ];
}

function groundWaveText(wave: GroundWaveExplanation): string {
  let startKm = 0;
  const sections = wave.sections
    .slice(0, MOST_SECTIONS_SHOWN)
    .map(({ lengthKm, conductivityMsPerM, permittivity, basis }) => [
      startKm.toFixed(3),
      (startKm += lengthKm).toFixed(3),
      String(conductivityMsPerM),
      permittivity.toFixed(1),
      GROUND_BASES[basis],
    ]);
  const more = wave.sectionCount - sections.length;
  const steps = [
    [`Over a perfect plane, less ${db(wave.patternLossDb)} dB for the pattern`, db(wave.losslessDbuvm)],
    ["Millington's sum from the transmitter", db(wave.forwardDbuvm)],
    ["Millington's sum from the receiver", db(wave.reverseDbuvm)],
    ['Their mean', db(wave.fieldDbuvm)],
  ];
  return [
    `Path: ${wave.distanceKm.toFixed(3)} km at ${wave.azimuthDeg.toFixed(1)}° from true north${wave.geodesic ? ', along the geodesic' : ''}`,
    formatTable(['From km', 'To km', 'mS/m', 'Permittivity', 'Ground'], sections),
    ...(more > 0 ? [`… and ${more} more sections; see --json`] : []),
    formatTable(['Step of ITU-R P.368-10', 'dB(µV/m)'], steps),
  ].join('\n');
}

function skyWaveText(wave: SkyWaveExplanation): string {
  return [
    `Path: ${wave.distanceKm.toFixed(3)} km at ${wave.azimuthDeg.toFixed(1)}° from true north; geomagnetic latitude ${wave.geomagneticLatitudeDeg.toFixed(1)}° at its middle`,
    `Ray: ${wave.slantDistanceKm.toFixed(1)} km, reflected at a height of ${wave.reflectionHeightKm} km`,
    `Antenna: ${signedDb(-wave.patternLossDb)} dB for the azimuth, ${signedDb(wave.verticalPatternDb)} dB for the elevation`,
    `Field: ${db(wave.fieldDbuvm)} dB(µV/m)`,
  ].join('\n');
}

function shareTable({ interferers, minimumDbuvm, minimumShare, usableDbuvm }: MfExplanation): string {
  const rows = interferers.map(({ id, relation, spacingKhz, field, protectionRatioDb, nuisanceDbuvm, share }) => [
    id,
    relation,
    String(spacingKhz),
    (field.groundWave ?? field.skyWave)?.distanceKm.toFixed(1) ?? '',
    db(field.fieldDbuvm),
    db(protectionRatioDb),
    db(nuisanceDbuvm),
    percent(share),
  ]);
  const blank = ['', '', '', '', ''];
  const table = formatTable(
    ['Interferer', 'Relation', 'Spacing kHz', 'km', 'Field', 'Ratio dB', 'Field + ratio', 'Share %'],
    [
      ...rows,
      ['Minimum field', ...blank, db(minimumDbuvm), percent(minimumShare)],
      ['Usable field', ...blank, db(usableDbuvm), percent(1)],
    ],
  );
  return `The usable field strength, a sum of powers; fields in dB(µV/m)\n${indented(table)}`;
}
