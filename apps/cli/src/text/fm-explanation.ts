import { type FieldExplanation, type FmExplanation, type HeightBasis, type Station, frequencyLabel } from '@doseg/act';
import { formatNumber, formatTable } from '../output';
import { cellHeading, db, indented, signedDb } from './explanation';

const STEP_TITLES: Partial<Record<string, string>> = {
  curve: 'Land curve for 1 kW, by distance and h1 (§4, §5)',
  frequency: 'Frequency (§6)',
  time: 'Share of time (§7)',
  'mixed-path': 'Sea on the path (§8)',
  'clearance-angle': 'Terrain clearance angle (§11)',
  troposcatter: 'Troposcatter floor (§13)',
  'receiver-height': 'Receiver height (§9)',
  slope: 'Slope of the path (§14)',
  'short-path': 'Path under 1 km (§15)',
  maximum: 'Limit to the maximum field (§2)',
  power: 'Radiated power',
  pattern: 'Antenna pattern',
};

const HEIGHT_BASES: Record<HeightBasis, string> = {
  terrain: 'from the terrain',
  'notified-heights': 'from the notified heights, since terrain is missing',
  'partial-terrain': 'from the part of the terrain that exists',
  'antenna-height': 'from the antenna alone, since terrain is missing',
};

export function fmExplanationText(explanation: FmExplanation, wanted: Station): string {
  const { place, groundM, interferers } = explanation;
  const worst = interferers.at(0);
  return [
    `${wanted.id}: ${wanted.name}, ${frequencyLabel(wanted)}`,
    `${cellHeading(place)}, ${groundM.toFixed(0)} m above sea level`,
    '',
    verdictText(explanation),
    '',
    fieldText('Wanted field, 50 % of time', explanation.wanted),
    `  ${sightText(explanation)}`,
    '',
    worst ? interfererTable(explanation) : 'No station is near enough in frequency to interfere.',
    ...(worst ? ['', fieldText(`Strongest interferer, ${worst.id}, ${worst.timePercent} % of time`, worst.field)] : []),
  ].join('\n');
}

function verdictText({ verdict, wantedDbuvm, minimumDbuvm, marginDb, interferers }: FmExplanation): string {
  const field = `The wanted field is ${db(wantedDbuvm)} dB(µV/m)`;
  const minimum = `the minimum of ${minimumDbuvm}`;
  const worst = interferers.at(0);
  const reason = {
    weak: `NOT COVERED (weak). ${field}, below ${minimum}.`,
    interfered: `NOT COVERED (interfered). ${field} and reaches ${minimum}, but against ${worst?.id ?? ''} it must exceed ${db(worst?.nuisanceDbuvm ?? 0)}.`,
    covered: `COVERED. ${field}: it reaches ${minimum}, and exceeds every interferer by more than its protection ratio.`,
  }[verdict];
  return `${reason}\nMargin under Article 4(1): ${signedDb(marginDb)} dB`;
}

function sightText({ lineOfSight, lossInLineOfSight, clearanceLossDb }: FmExplanation): string {
  if (lineOfSight === undefined) return 'Terrain is missing on the path, so it may or may not be clear.';
  if (!lineOfSight) return 'The ground hides the transmitter from the place.';
  return lossInLineOfSight
    ? `The place is in line of sight, and still loses ${db(clearanceLossDb)} dB to the clearance angle.`
    : 'The path between the antennas is clear.';
}

function fieldText(title: string, field: FieldExplanation): string {
  const obstacle =
    field.obstacleKm > 0 ? `, set by the ground ${field.obstacleKm.toFixed(1)} km from the receiver` : '';
  const rows = field.steps.map(({ name, changeDb, fieldDbuvm }, i) => [
    STEP_TITLES[name] ?? name,
    i === 0 ? '' : signedDb(changeDb),
    db(fieldDbuvm),
  ]);
  return [
    title,
    `  Path: ${field.distanceKm.toFixed(3)} km at ${field.azimuthDeg.toFixed(1)}° from true north, ${field.seaKm.toFixed(1)} km of it over sea`,
    `  Transmitter: h1 ${formatNumber(field.h1M, 1)} m, ${HEIGHT_BASES[field.h1Basis]}; horizon at ${field.transmitterAngleDeg.toFixed(3)}°`,
    `  Receiver: clearance angle ${field.clearanceAngleDeg.toFixed(3)}°${obstacle}`,
    indented(formatTable(['Step of ITU-R P.1546-6, Annex 5', 'dB', 'dB(µV/m)'], rows)),
  ].join('\n');
}

function interfererTable({ interferers }: FmExplanation): string {
  const rows = interferers.map(({ id, spacingKhz, field, protectionRatioDb, nuisanceDbuvm, marginDb }) => [
    id,
    String(spacingKhz),
    field.distanceKm.toFixed(1),
    db(field.fieldDbuvm),
    db(protectionRatioDb),
    db(nuisanceDbuvm),
    signedDb(marginDb),
    marginDb > 0 ? '' : 'interferes',
  ]);
  const headings = ['Interferer', 'Spacing kHz', 'km', 'Field', 'Ratio dB', 'Field + ratio', 'Margin dB', ''];
  return `Interferers, each on its own; fields in dB(µV/m)\n${indented(formatTable(headings, rows))}`;
}
