import { type Method, type Station, possibleInterferers, technicalParameters } from '@doseg/act';
import { hashOf } from '@doseg/file-io';

/** Raised whenever a release computes other numbers from the same inputs, so that every evaluation is made again. */
export const CALCULATION_REVISION = 2;

/** All the inputs of one evaluation. */
export interface Scenario {
  readonly datasetId: string;
  readonly wanted: Station;
  /** The stations that may interfere, by id. */
  readonly interferers: readonly Station[];
  readonly method: Method;
}

/** The scenario of one station among a whole register. */
export function scenarioOf(wanted: Station, register: readonly Station[], datasetId: string, method: Method): Scenario {
  return { datasetId, wanted, interferers: possibleInterferers(wanted, register, method.figures), method };
}

/** Scenarios with the same hash have the same area. Names, holders and dates are not part of it. */
export function inputsHash({ datasetId, wanted, interferers, method }: Scenario): string {
  return hashOf({
    revision: CALCULATION_REVISION,
    datasetId,
    wanted: technicalParameters(wanted),
    interferers: interferers.map(technicalParameters),
    method,
  });
}
