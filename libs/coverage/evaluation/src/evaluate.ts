// The one calculation path: one-off commands, the evaluator and the console all come through here.
import type { CoverageArea, Explanation, Judgement } from '@doseg/act';
import { explanationFromMessage, judgementFromMessages, methodToMessage, stationToMessage } from '@doseg/api';
import { VERSION } from '@doseg/file-io';
import type { Position } from '@doseg/grid';
import type { CallOptions } from '@doseg/grpc';
import type { Scenario as ScenarioMessage } from '@doseg/proto/interference/v1/interference';
import type { Calculators } from './calculators';
import { traceArea } from './contour-calls';
import type { Judged } from './evaluation';
import { type Scenario, inputsHash } from './scenario';
import { verdictsHash } from './summary';

export interface EvaluationOptions extends CallOptions {
  /** Told the share of the cells that has been judged, from 0 to 1. */
  readonly onProgress?: (share: number) => void;
}

export function scenarioToMessage({ datasetId, wanted, interferers, method }: Scenario): ScenarioMessage {
  return {
    datasetId,
    wanted: stationToMessage(wanted),
    others: interferers.map(stationToMessage),
    method: methodToMessage(method),
  };
}

/** The verdict of every cell. */
export function judge(
  { interference }: Calculators,
  scenario: Scenario,
  options: EvaluationOptions & { readonly withoutField?: boolean } = {},
): Promise<Judgement> {
  const request = { scenario: scenarioToMessage(scenario), withoutField: options.withoutField ?? false, asRuns: true };
  return judgementFromMessages(interference.judgeArea(request, options), options);
}

interface Steps<Kept> {
  /** Leaves out the wanted field, which only field.tif needs. */
  readonly withoutField?: boolean;
  /** Called before the contour is traced, to start work that needs only the verdicts. */
  readonly onJudged?: (judged: Judged) => void;
  /** What stands for the area, where the caller has it from an earlier evaluation. The contour is then not traced. */
  readonly keptArea?: (judged: Judged) => Kept | undefined;
}

/** The verdicts, and the area that they make. */
export async function evaluate<Kept = never>(
  calculators: Calculators,
  scenario: Scenario,
  options: EvaluationOptions & Steps<Kept> = {},
): Promise<Judged & { readonly area: CoverageArea | NoInfer<Kept> }> {
  const { datasetId, method } = scenario;
  const dataset = await calculators.datasets.dataset(datasetId, options);
  const judgement = await judge(calculators, scenario, options);
  const hashes = { inputsHash: inputsHash(scenario), verdictsHash: verdictsHash(judgement) };
  const judged = { scenario, dataset, judgement, version: VERSION, ...hashes };
  options.onJudged?.(judged);

  const { grid, verdicts } = judgement;
  const request = { datasetId, grid, verdicts, smallestPatchKm2: method.choices.smallestPatchKm2 };
  return { ...judged, area: options.keptArea?.(judged) ?? (await traceArea(calculators.contour, request, options)) };
}

/** Why the cell at a place is covered or not. */
export async function explain(
  { interference }: Calculators,
  scenario: Scenario,
  place: Position,
  call?: CallOptions,
): Promise<Explanation> {
  const response = await interference.explainPlace({ scenario: scenarioToMessage(scenario), place }, call);
  return explanationFromMessage(response, scenario.wanted.id);
}
