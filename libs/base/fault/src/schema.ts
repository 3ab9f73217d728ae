import * as v from 'valibot';
import { invalidInput } from './fault';

/** A closed range of values, and the unit that a message gives it. */
export interface Range {
  readonly min: number;
  readonly max: number;
  readonly unit: string;
}

/** Why a value is not in a range, or undefined when it is. NaN is in none. */
export function rangeFault(value: number, { min, max, unit }: Range): string | undefined {
  if (value >= min && value <= max) return undefined;
  const span = min < 0 ? `${min} to ${max}` : `${min}–${max}`;
  return Number.isNaN(value) ? 'is not a number' : `${value} is outside ${span} ${unit}`.trimEnd();
}

export function numberIn(range: Range): v.GenericSchema<number> {
  return v.pipe(
    v.number(({ received }) => `${received} is not a number`),
    v.check(
      (value) => rangeFault(value, range) === undefined,
      ({ input }) => rangeFault(input, range) ?? '',
    ),
  );
}

/** Validates a value at the edge. The fault lists every field that is wrong, under the name of the place. */
export function validated<Schema extends v.GenericSchema>(
  schema: Schema,
  value: unknown,
  place: string,
): v.InferOutput<Schema> {
  const result = v.safeParse(schema, value);
  if (result.success) return result.output;
  throw invalidInput(
    result.issues.map((issue) => {
      const path = v.getDotPath(issue);
      return `${place}${path === null ? '' : `, ${path}`}: ${describe(issue)}.`;
    }),
  );
}

function describe(issue: v.BaseIssue<unknown>): string {
  if (issue.kind !== 'schema') return issue.message;
  if (issue.expected === 'never') return 'is not a known field';
  return issue.received === 'undefined' ? 'is missing' : issue.message;
}
