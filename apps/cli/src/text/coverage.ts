import { frequencyLabel } from '@doseg/act';
import type { Summary } from '@doseg/evaluation';
import { formatNumber, formatTable, note, printWarnings } from '../output';

const INTERFERERS_SHOWN = 5;
/** With more stations than this, a warning that many share is given once. */
const STATIONS_WARNED = 3;

const km2 = (areaKm2: number): string => formatNumber(areaKm2, 2);

export function coverageText(results: readonly { summary: Summary; folder: string }[], out: string): string {
  if (results.length === 1) return `${stationText(results[0].summary)}\n\nFiles are in ${results[0].folder}`;
  const people = results.some(({ summary }) => summary.population !== null);
  const rows = results.map(({ summary }) => [
    summary.station,
    frequencyLabel(summary.parameters),
    km2(summary.areaKm2),
    km2(summary.interferedKm2),
    ...(people ? [formatNumber(summary.population ?? 0)] : []),
    summary.interferers.find(({ lostKm2 }) => lostKm2 > 0)?.id ?? '',
  ]);
  const headings = [
    'Station',
    'Frequency',
    'Covered km²',
    'Interfered km²',
    ...(people ? ['People'] : []),
    'Worst interferer',
  ];
  return `${formatTable(headings, rows)}\n\nEach station has a folder in ${out}`;
}

function stationText(summary: Summary): string {
  const { station, name, parameters, population } = summary;
  const limiting = summary.interferers.filter(({ lostKm2 }) => lostKm2 > 0);
  const rows = limiting
    .slice(0, INTERFERERS_SHOWN)
    .map(({ id, spacingKhz, protectionRatioDb, lostKm2 }) => [
      id,
      String(spacingKhz),
      formatNumber(protectionRatioDb, 1),
      km2(lostKm2),
    ]);
  return [
    `${station}: ${name}, ${frequencyLabel(parameters)}`,
    `  Covered      ${km2(summary.areaKm2)} km²${population === null ? '' : `, ${formatNumber(population)} people`}`,
    `  Interfered   ${km2(summary.interferedKm2)} km², by ${limiting.length} of ${summary.interferers.length} possible interferers`,
    `  Reached      ${km2(summary.reachedKm2)} km² at or above ${Number(summary.minimumDbuvm.toFixed(2))} dB(µV/m)`,
    `  Generalised  ${generalisedText(summary)}`,
    ...(rows.length > 0 ? ['', formatTable(['Interferer', 'Spacing kHz', 'Ratio dB', 'Lost km²'], rows)] : []),
  ].join('\n');
}

function generalisedText({ areaKm2, generalised }: Summary): string {
  if (generalised.vertices > 0)
    return `${km2(generalised.areaKm2)} km², with ${formatNumber(generalised.vertices)} vertices`;
  return areaKm2 === 0
    ? 'none'
    : 'none: no covered patch is large enough (see --smallest-patch). The exact contour has them all';
}

export function printResultWarnings(summaries: readonly Summary[]): void {
  if (summaries.length === 1) {
    printWarnings(summaries[0].warnings);
    return;
  }
  const all = summaries.flatMap(({ station, warnings }) => warnings.map((warning) => ({ station, ...warning })));
  for (const code of new Set(all.map((warning) => warning.code))) {
    const alike = all.filter((warning) => warning.code === code);
    const shown = alike.length > STATIONS_WARNED ? alike.slice(0, 1) : alike;
    for (const { station, message } of shown) note(`Warning for ${station}: ${message}`);
    if (alike.length > shown.length)
      note(`  ${alike.length - 1} more stations have a "${code}" warning in their summary.json.`);
  }
}
