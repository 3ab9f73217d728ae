import { type RegistryClient, determineStations } from '@doseg/evaluation';
import { invalidInput } from '@doseg/fault';
import { integerFrom } from '@doseg/server';
import { type Command, Option } from 'commander';
import { print, printJson, printWarnings } from '../output';
import { warningsOfEvaluation } from '../register/evaluation-warnings';
import { determinationJson } from '../register/json';
import { type SessionOptions, addSessionOptions, withSession } from '../register/session';
import { counted, determinationText, filledTable, numberCell } from '../text/register';

interface DetermineOptions extends SessionOptions {
  readonly decision?: string;
  readonly basis: string;
  readonly evaluation?: number;
  readonly undetermined?: boolean;
  readonly dryRun?: boolean;
  readonly idempotencyKey?: string;
}

export function define(command: Command): void {
  const undetermined = new Option('--undetermined', 'every station that has no legal area, each under its own number');
  command
    .argument('[id]', 'the station')
    .option('--decision <number>', "the number of the decision that determines the area; by default the station's own")
    .requiredOption('--basis <text>', 'its legal basis')
    .option(
      '--evaluation <id>',
      'the evaluation that you reviewed: refuse if it is no longer the latest',
      integerFrom(1),
    )
    .addOption(undetermined.conflicts(['decision', 'evaluation']))
    .option('--dry-run', 'with --undetermined: say what it would determine, and change nothing')
    .option('--idempotency-key <key>', 'a second call with this key determines nothing more');
  addSessionOptions(
    command,
    'doseg determine si-krvavec-98900 --decision 38110-1/2026 --basis "Article 5"',
    'doseg determine --undetermined --basis "Article 5" --dry-run',
  ).action((id: string | undefined, options: DetermineOptions) => {
    if ((id === undefined) === !options.undetermined) throw invalidInput('Name a station, or give --undetermined.');
    if (options.dryRun && id !== undefined) throw invalidInput('--dry-run goes with --undetermined.');
    return withSession(options, ({ registry }) =>
      id === undefined ? determineAll(registry, options) : determineOne(registry, id, options),
    );
  });
}

async function determineOne(registry: RegistryClient, stationId: string, options: DetermineOptions): Promise<void> {
  const { decision, basis: legalBasis, evaluation: evaluationId = 0, idempotencyKey = '' } = options;
  // An empty variable in a script must not pass for the station's own number.
  if (decision?.trim() === '')
    throw invalidInput("--decision is empty. Leave it out to take the station's own number.");
  const request = { stationId, decisionNumber: decision ?? '', legalBasis, evaluationId, idempotencyKey };
  const { determination } = await registry.determine(request);
  const json = determinationJson(determination);
  const warnings = await warningsOfEvaluation(registry, determination?.evaluation?.id ?? 0);
  printWarnings(warnings);
  if (options.json) printJson({ ...json, warnings });
  else print(`The legal area of ${stationId} is ${determinationText(json)}.`);
}

async function determineAll(registry: RegistryClient, options: DetermineOptions): Promise<void> {
  const { basis: legalBasis, idempotencyKey, dryRun = false } = options;
  const answer = await determineStations(registry, {
    undetermined: true,
    legalBasis,
    idempotencyKey,
    validateOnly: dryRun,
  });
  const determined = answer.determinations.map(determinationJson);
  const passedOver = answer.passedOver.map(({ stationId, ...why }) => ({ station: stationId, ...why }));
  if (options.json) {
    printJson({ determined, passedOver, dryRun });
    return;
  }
  const rows = determined.map(({ station, decision, areaKm2, population }) => [
    ...[station, decision, numberCell(areaKm2, 2), numberCell(population)],
  ]);
  if (rows.length > 0) print(`${filledTable(['Station', 'Decision', 'Covered km²', 'People'], rows)}\n`);
  if (passedOver.length > 0) print(`Passed over:\n${passedOver.map(({ message }) => `  ${message}\n`).join('')}`);
  const counts = `${counted(determined.length, 'station')}, and ${dryRun ? 'pass' : 'passed'} over ${passedOver.length}`;
  print(dryRun ? `It would determine ${counts}. This was a dry run: nothing is stored.` : `Determined ${counts}.`);
}
