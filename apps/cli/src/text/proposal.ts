import { frequencyLabel } from '@doseg/act';
import type { ExtentJson } from '../register/json';
import type { AffectedJson, LegalJson, ProposedJson } from '../register/proposal-json';
import { counted, extentText, filledTable, numberCell } from './register';

const HEADINGS = [
  ...['Station', 'Name', 'Holder', 'Covers km²', 'Loses km²', 'People'],
  ...['Of legal area km²', 'People', 'Gains km²', 'People'],
];

interface Sums {
  readonly examined: number;
  readonly lost: ExtentJson;
  readonly legalLost: ExtentJson;
}

export function proposedText(proposed: ProposedJson): string {
  const { station, name, parameters, interferedKm2, interferers, lost, gained, legal } = proposed;
  const worst = interferers.find(({ lostKm2 }) => lostKm2 > 0);
  return [
    `${station}: ${name}, ${frequencyLabel(parameters)}`,
    `  Would cover    ${extentText(proposed)}`,
    `  Interfered     ${numberCell(interferedKm2, 2)} km²${worst ? `, most by ${worst.id}` : ''}`,
    ...(lost && gained ? [`  Against today  loses ${extentText(lost)}; gains ${extentText(gained)}`] : []),
    ...(legal ? legalLines(legal) : lost ? ['  Legal area     none determined'] : []),
  ].join('\n');
}

function legalLines(legal: LegalJson): string[] {
  const { decision, outside, givenUp, outsideInBaseline } = legal;
  const already = outsideInBaseline ? `; ${extentText(outsideInBaseline)} of it was covered at adoption` : '';
  return [
    `  Legal area     ${extentText(legal)}, by decision ${decision}`,
    `  Outside it     ${extentText(outside)}${already}`,
    `  Given up       ${extentText(givenUp)}`,
  ];
}

/** It speaks of Slovenian stations' areas alone, and says so. */
export function affectedText(affected: readonly AffectedJson[], { examined, lost, legalLost }: Sums): string {
  const near = `${counted(examined, 'Slovenian station')} near in frequency`;
  const scope = 'The areas of foreign stations are not examined.';
  if (examined === 0) return `No other Slovenian station is near in frequency. ${scope}`;
  if (affected.length === 0) return `Of ${near}, none would lose or gain coverage. ${scope}`;
  const gains = affected.some(({ gained }) => gained.areaKm2 > 0);
  const determined = affected.filter((entry) => entry.legalLost).length;
  const cells = (extent: ExtentJson | null): string[] => [
    numberCell(extent?.areaKm2, 2),
    numberCell(extent?.population),
  ];
  const rows = affected.map((entry) => [
    ...[entry.station, entry.name, entry.holder ?? '', numberCell(entry.areaKm2, 2)],
    ...[...cells(entry.lost), ...cells(entry.legalLost), ...cells(gains ? entry.gained : null)],
  ]);
  const legal =
    determined === 0
      ? 'None of them has a legal area.'
      : `Legal areas, which ${determined} of them ${determined === 1 ? 'has' : 'have'}, lose ${extentText(legalLost)}.`;
  const sum = `Of ${near}, ${affected.length} would change. They lose ${extentText(lost)}.`;
  return `${filledTable(HEADINGS, rows)}\n\n${sum}\n${legal} ${scope}`;
}
