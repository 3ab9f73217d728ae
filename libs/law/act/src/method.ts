import { validated } from '@doseg/fault';
import { type Choices, choicesSchema } from './choices';
import { type PlanningFigures, figuresSchema } from './figures';

/** Everything besides stations and terrain that decides a result. */
export interface Method {
  readonly choices: Choices;
  readonly figures: PlanningFigures;
}

/** The choices, with a default for each one left out. */
export function validChoices(value: unknown, place: string): Choices {
  return validated(choicesSchema, value, place);
}

/** The figures, with the built-in entry for each one left out. */
export function validFigures(value: unknown, place: string): PlanningFigures {
  return validated(figuresSchema, value, place);
}

export const DEFAULT_METHOD: Method = { choices: validChoices({}, 'choices'), figures: validFigures({}, 'figures') };
