// The one calculation path: one-off commands, the evaluator and the console all come through here.
import type { Explanation, Judgement } from '@doseg/act';
import { explanationFromMessage, judgementFromMessages, methodToMessage, stationToMessage } from '@doseg/api';
import { VERSION } from '@doseg/file-io';
import type { Position } from '@doseg/grid';
import type { CallOptions } from '@doseg/grpc';
import type { Scenario as ScenarioMessage } from '@doseg/proto/interference/v1/interference';
import type { Calculators } from './calculators';
import { traceArea } from './contour-calls';
import type { Evaluation, Judged } from './evaluation';
import { type Scenario, inputsHash } from './scenario';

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
  const request = { scenario: scenarioToMessage(scenario), withoutField: options.withoutField ?? false };
  return judgementFromMessages(interference.judgeArea(request, options), options);
}

/** The verdicts, and the area that they make. */
export async function evaluate(
  calculators: Calculators,
  scenario: Scenario,
  options: EvaluationOptions & { readonly onJudged?: (judged: Judged) => void } = {},
): Promise<Evaluation> {
  const { datasetId, method } = scenario;
  const dataset = await calculators.datasets.dataset(datasetId, options);
  const judgement = await judge(calculators, scenario, options);
  options.onJudged?.({ scenario, dataset, judgement });
  const { grid, verdicts } = judgement;
  const { smallestPatchKm2 } = method.choices;
  const area = await traceArea(calculators.contour, { datasetId, grid, verdicts, smallestPatchKm2 }, options);
  return { scenario, dataset, version: VERSION, inputsHash: inputsHash(scenario), judgement, area };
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
