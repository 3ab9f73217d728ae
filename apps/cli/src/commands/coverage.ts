import { isOfCountry } from '@doseg/act';
import { mapAsDone } from '@doseg/concurrency';
import { type Scenario, type Summary, evaluate, summarise } from '@doseg/evaluation';
import { Fault, invalidInput } from '@doseg/fault';
import { type HeadStart, headStartOn, writeResult } from '@doseg/reports';
import type { RegisterEntry } from '@doseg/station-files';
import type { Command } from 'commander';
import { type FormatOptions, addFormatOptions, formatsOf } from '../options/formats';
import { print, printJson } from '../output';
import { ProgressBar } from '../progress-bar';
import {
  type StationCalculation,
  type StationCalculationOptions,
  addStationCalculationOptions,
  withIds,
  withStationCalculation,
} from '../station-calculation';
import { coverageText, printResultWarnings } from '../text/coverage';

export interface CoverageOptions extends StationCalculationOptions, FormatOptions {
  readonly country?: string;
  readonly out: string;
}

export interface CoverageResult {
  readonly summary: Summary;
  readonly folder: string;
}

const EXAMPLES = `
Examples:
  doseg coverage si-krvavec-98900 --stations fm.csv --terrain terrain.tif --territory border.geojson --out out
  doseg coverage --country SI --stations fm.csv --terrain terrain.tif --format pdf --language sl --out out`;

export function define(command: Command): void {
  command
    .argument('[id...]', 'the stations, by their ids in the register')
    .option('--country <code>', 'in place of ids: every station of a country, such as SI')
    .requiredOption('--out <folder>', 'gets a folder for each station');
  addStationCalculationOptions(addFormatOptions(command))
    .addHelpText('after', EXAMPLES)
    .action(async (ids: string[], options: CoverageOptions) => {
      const results = await computeCoverage(ids, options);
      printResultWarnings(results.map(({ summary }) => summary));
      if (options.json) printJson(results.map(({ summary, folder }) => ({ ...summary, folder })));
      else print(coverageText(results, options.out));
    });
}

function computeCoverage(ids: string[], options: CoverageOptions): Promise<CoverageResult[]> {
  const { country, stations } = options;
  if ((country === undefined) === (ids.length === 0))
    throw invalidInput('Name the stations by id, or give --country: one of the two.');
  const choose = country === undefined ? withIds(ids, stations) : ofCountry(country.toUpperCase(), stations);
  return withStationCalculation(options, choose, (calculation) => evaluateAll(calculation, options));
}

function ofCountry(country: string, files: string[]): (entries: readonly RegisterEntry[]) => RegisterEntry[] {
  return (entries) => {
    const chosen = entries.filter(({ station }) => isOfCountry(station, country));
    if (chosen.length > 0) return chosen;
    const known = [...new Set(entries.map(({ station }) => station.country).filter(Boolean))].sort().join(', ');
    throw new Fault(
      'not-found',
      `${files.join(', ')}: no station has the country ${country}. It has ${known || 'no countries'}.`,
    );
  };
}

async function evaluateAll(
  { calculators, pool, scenarios }: StationCalculation,
  options: CoverageOptions,
): Promise<CoverageResult[]> {
  const bar = new ProgressBar();
  const shares = new Map<Scenario, number>();
  const advance = (scenario: Scenario, share: number): void => {
    const done = [...shares.set(scenario, share).values()].reduce((sum, part) => sum + part);
    bar.show(done / scenarios.length, scenario.wanted.id);
  };
  const compute = async (scenario: Scenario): Promise<CoverageResult> => {
    advance(scenario, 0);
    let headStart: HeadStart | undefined;
    const evaluation = await evaluate(calculators, scenario, {
      onProgress: (share) => advance(scenario, 0.8 * share),
      onJudged: (judged) => (headStart = headStartOn(judged, calculators.datasets, pool)),
    });
    const summary = summarise(evaluation);
    const folder = await writeResult(evaluation, options.out, {
      datasets: calculators.datasets,
      pool,
      summary,
      headStart,
      ...formatsOf(options),
    });
    advance(scenario, 1);
    return { summary, folder };
  };
  pool.warmUp(['contour', 'results']);
  try {
    // One more station than threads, so that they have work while this thread reads and writes.
    return await mapAsDone(scenarios, pool.threads + 1, compute);
  } finally {
    bar.clear();
  }
}
