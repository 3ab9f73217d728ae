import { frequencyLabel } from '@doseg/act';
import type { Grouping } from '@doseg/evaluation';
import type { ExtentJson } from '../register/json';
import { counted, extentText, filledTable, numberCell } from '../text/register';
import type { GroupJson, MunicipalityJson, ReachJson, UnionJson } from './group-json';

const MUNICIPALITIES_SHOWN = 10;

const percentCell = (share: number | null): string => numberCell(share === null ? null : 100 * share, 1);
const extentCells = ({ areaKm2, population }: ExtentJson): string[] => [numberCell(areaKm2, 2), numberCell(population)];
const isDetermined = ({ legal }: GroupJson): boolean => legal.contributions.length > 0;

export function reachText(reach: ReachJson): string {
  const share = reach.populationShare;
  return extentText(reach) + (share === null ? '' : ` (${percentCell(share)} % of all)`);
}

export function groupsTable(groups: readonly GroupJson[], grouping: Grouping): string {
  const reachCells = (reach: ReachJson): string[] => [...extentCells(reach), percentCell(reach.populationShare)];
  const rows = groups.map((group) => [
    ...[group.programme ?? group.holder ?? '', numberCell(group.stations.length), ...reachCells(group)],
    ...(isDetermined(group) ? reachCells(group.legal) : ['', '', '']),
    ...(group.netLoss ? extentCells(group.netLoss) : ['', '']),
  ]);
  const headings = ['Stations', 'km²', 'People', '%', 'Legal km²', 'People', '%', 'Net loss km²', 'People'];
  return filledTable([grouping === 'holder' ? 'Holder' : 'Programme', ...headings], rows);
}

export function groupText(group: GroupJson, options: { legal: boolean; allMunicipalities: boolean }): string {
  const { stations, legal, netLoss } = group;
  const determined = `${legal.contributions.length} of ${counted(stations.length, 'station')}`;
  const figures = [
    `${group.programme ?? group.holder ?? 'Together'}: ${counted(stations.length, 'station')}`,
    `  Evaluated  ${reachText(group)}`,
    `  Legal      ${isDetermined(group) ? `${reachText(legal)}, from ${determined}` : 'none is determined'}`,
    ...(netLoss
      ? [`  Net loss   ${extentText(netLoss)}; its stations have lost ${extentText(netLoss.lostByStations)}`]
      : []),
  ];
  const [union, heading] = options.legal ? [legal, 'Legally covered in'] : [group, 'Covered in'];
  const mostFirst = union.municipalities?.toSorted((a, b) => (b.population ?? b.areaKm2) - (a.population ?? a.areaKm2));
  return [
    figures.join('\n'),
    ...contributionsText(union, options.legal),
    ...municipalitiesText(mostFirst ?? [], heading, options.allMunicipalities),
  ].join('\n\n');
}

function contributionsText({ contributions }: UnionJson, legal: boolean): string[] {
  const rows = contributions.map((each) => [
    ...[each.station, each.name, frequencyLabel(each)],
    ...[each, each.own].flatMap(extentCells),
  ]);
  const headings = [
    'Station',
    'Name',
    'Frequency',
    legal ? 'Legal km²' : 'Covers km²',
    'People',
    'Only it km²',
    'People',
  ];
  return rows.length > 0 ? [filledTable(headings, rows)] : [];
}

/** A paragraph with the first few or all of them, or none. */
export function municipalitiesText(shares: readonly MunicipalityJson[], heading: string, all = false): string[] {
  if (shares.length === 0) return [];
  const shown = all ? shares : shares.slice(0, MUNICIPALITIES_SHOWN);
  const rows = shown.map(({ name, areaKm2, totalAreaKm2, population, totalPopulation }) => [
    ...[name, numberCell(areaKm2, 2), percentCell(areaKm2 / totalAreaKm2), numberCell(population)],
    percentCell(totalPopulation ? (population ?? 0) / totalPopulation : null),
  ]);
  const more =
    shares.length > shown.length ? `\nand ${shares.length - shown.length} more, which --municipalities lists` : '';
  return [filledTable([heading, 'km²', '%', 'People', '%'], rows) + more];
}
