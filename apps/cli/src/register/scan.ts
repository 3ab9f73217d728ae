import { type Band, type Station, frequencyLabel } from '@doseg/act';
import { stationToMessage } from '@doseg/api';
import { required } from '@doseg/fault';
import type { FrequencyCandidate, FrequencyRanking } from '@doseg/proto/evaluator/v1/evaluator';
import { print, printJson, printWarnings } from '../output';
import { filledTable, numberCell } from '../text/register';
import { withProgress } from './answers';
import { extentJson } from './json';
import type { Session, SessionOptions } from './session';

const FEWEST_ROWS_SHOWN = 15;
const HEADINGS = [
  ...['Frequency', 'Covers km²', 'People', 'Rank'],
  ...['Others lose km²', 'People', 'Rank', 'Worst hit', 'Figures'],
];

/** The ends are in the band's usual unit, and the step in kHz. */
export interface ScanOptions extends SessionOptions {
  readonly from?: number;
  readonly to?: number;
  readonly step?: number;
  readonly exact?: number;
}

export async function showScan({ evaluator }: Session, station: Station, options: ScanOptions): Promise<void> {
  const { band, id } = station;
  const hertz = (value: number | undefined, perUnit = band === 'fm' ? 1e6 : 1e3): number | undefined =>
    value === undefined ? undefined : Math.round(value * perUnit);
  const range = { fromHz: hertz(options.from), toHz: hertz(options.to), stepHz: hertz(options.step, 1e3) };
  const request = { station: stationToMessage(station), ...range, exactCount: options.exact, testPoints: [] };
  const parts = await withProgress(evaluator.scanFrequencies(request), id);
  const ranking = required(parts.find((part) => part.$case === 'ranking')?.value, 'ranking');

  const { candidates, byPopulation, warnings } = ranking;
  printWarnings(warnings);
  const rankedBy = byPopulation ? 'population' : 'area';
  if (options.json) printJson({ station: id, rankedBy, candidates: candidates.map(candidateJson), warnings });
  else print(rankingText(ranking, band));
}

function candidateJson({ frequencyHz, covered, lost, losses, ...ranks }: FrequencyCandidate): object {
  const affected = losses.map((loss) => ({ station: loss.stationId, name: loss.name, lost: extentJson(loss.lost) }));
  return { frequencyHz, ...extentJson(covered), lost: extentJson(lost), ...ranks, affected };
}

function rankingText({ candidates, byPopulation }: FrequencyRanking, band: Band): string {
  const shown = candidates.slice(0, Math.max(FEWEST_ROWS_SHOWN, candidates.filter(({ exact }) => exact).length));
  const rows = shown.map(({ frequencyHz, covered, coverageRank, lost, harmRank, losses, exact }) => [
    frequencyLabel({ band, frequencyHz }),
    ...[numberCell(covered?.areaKm2, 2), numberCell(covered?.population), String(coverageRank)],
    ...[numberCell(lost?.areaKm2, 2), numberCell(lost?.population), String(harmRank)],
    ...[losses.at(0)?.stationId ?? '', exact ? 'exact' : 'estimated'],
  ]);
  const order = `Best first, by the ${byPopulation ? 'people' : 'area'} covered less what others lose.`;
  const rest = shown.length < candidates.length ? ` --json lists all ${candidates.length} frequencies.` : '';
  return `${filledTable(HEADINGS, rows)}\n\n${order}${rest}`;
}
