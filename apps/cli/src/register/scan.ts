import { type Station, frequencyLabel } from '@doseg/act';
import { stationToMessage, testPointToMessage } from '@doseg/api';
import { required } from '@doseg/fault';
import type { FrequencyCandidate, FrequencyRanking } from '@doseg/proto/evaluator/v1/evaluator';
import { print, printJson, printWarnings } from '../output';
import { cutText } from '../text/coordination';
import { filledTable, numberCell } from '../text/register';
import { withProgress } from './answers';
import { extentJson } from './json';
import type { Proposal } from './proposal';
import type { Session, SessionOptions } from './session';

const FEWEST_ROWS_SHOWN = 15;
/** The best of the frequencies that neighbours would accept are shown wherever they rank. */
const ACCEPTED_SHOWN = 3;
const HEADINGS = [
  ...['Frequency', 'Covers km²', 'People', 'Rank'],
  ...['Others lose km²', 'People', 'Rank', 'Worst hit', 'Figures', 'Accepted abroad'],
];

/** The ends are in the band's usual unit, and the step in kHz. */
export interface ScanOptions extends SessionOptions {
  readonly from?: number;
  readonly to?: number;
  readonly step?: number;
  readonly exact?: number;
}

export async function showScan({ evaluator }: Session, proposal: Proposal, options: ScanOptions): Promise<void> {
  const [station] = proposal.stations;
  const { band, id } = station;
  const hertz = (value: number | undefined, perUnit = band === 'fm' ? 1e6 : 1e3): number | undefined =>
    value === undefined ? undefined : Math.round(value * perUnit);
  const range = { fromHz: hertz(options.from), toHz: hertz(options.to), stepHz: hertz(options.step, 1e3) };
  const testPoints = proposal.testPoints.map(testPointToMessage);
  const request = { station: stationToMessage(station), ...range, exactCount: options.exact, testPoints };
  const parts = await withProgress(evaluator.scanFrequencies(request), id);
  const ranking = required(parts.find((part) => part.$case === 'ranking')?.value, 'ranking');

  const { candidates, byPopulation, warnings } = ranking;
  printWarnings(warnings);
  const rankedBy = byPopulation ? 'population' : 'area';
  if (options.json) printJson({ station: id, rankedBy, candidates: candidates.map(candidateJson), warnings });
  else print(rankingText(ranking, station));
}

function candidateJson(candidate: FrequencyCandidate): object {
  const { frequencyHz, covered, lost, losses, coverageRank, harmRank, exact, acceptableAbroad = null } = candidate;
  const affected = losses.map((loss) => ({ station: loss.stationId, name: loss.name, lost: extentJson(loss.lost) }));
  const objections = candidate.objections.map(({ stationId: station, name, country, reductionDb = null }) => ({
    ...{ station, name, country, reductionDb },
  }));
  return {
    ...{ frequencyHz, ...extentJson(covered), lost: extentJson(lost) },
    ...{ coverageRank, harmRank, exact, affected, acceptableAbroad, objections },
  };
}

function rankingText({ candidates, byPopulation }: FrequencyRanking, { id, band }: Station): string {
  const best = Math.max(FEWEST_ROWS_SHOWN, candidates.filter(({ exact }) => exact).length);
  const accepted = candidates.filter(({ acceptableAbroad }) => acceptableAbroad);
  const shown = candidates.filter((candidate, i) => i < best || accepted.slice(0, ACCEPTED_SHOWN).includes(candidate));
  const rows = shown.map((candidate) => {
    const { frequencyHz, covered, coverageRank, lost, harmRank, losses, exact } = candidate;
    return [
      frequencyLabel({ band, frequencyHz }),
      ...[numberCell(covered?.areaKm2, 2), numberCell(covered?.population), String(coverageRank)],
      ...[numberCell(lost?.areaKm2, 2), numberCell(lost?.population), String(harmRank)],
      ...[losses.at(0)?.stationId ?? '', exact ? 'exact' : 'estimated', abroadCell(candidate)],
    ];
  });
  const order = `Best first, by the ${byPopulation ? 'people' : 'area'} covered less what other Slovenian stations lose.`;
  const rest = shown.length < candidates.length ? ` --json lists all ${candidates.length} frequencies.` : '';
  const abroad =
    band === 'mf'
      ? 'Harm abroad was not examined.'
      : `The register's foreign stations would normally accept ${accepted.length} of the ${candidates.length} under GE84 (unverified)` +
        (shown.length > best ? '; the best of those are shown last.' : '.');
  return `${filledTable(HEADINGS, rows)}\n\n${order}${rest}\nLosses are against the register without ${id}.\n${abroad}`;
}

function abroadCell({ acceptableAbroad, objections }: FrequencyCandidate): string {
  const worst = objections.at(0);
  if (!worst) return acceptableAbroad ? 'yes' : '';
  return `NO: ${worst.stationId}${objections.length > 1 ? ' and others' : ''}, ${cutText(worst.reductionDb)}`;
}
