import { invalidInput } from '@doseg/fault';
import type { AreaReference } from '@doseg/proto/registry/v1/registry';
import * as v from 'valibot';
import type { ConsoleContext } from '../http/context';
import { queryOf, wholeNumberText } from '../http/input';

const id = v.optional(wholeNumberText(1));

/** The area that an address names by `determination` or `evaluation`. */
export function areaOf(c: ConsoleContext): NonNullable<AreaReference['area']> {
  const { determination, evaluation } = queryOf(c, { determination: id, evaluation: id });
  if (determination !== undefined) return { $case: 'determinationId', value: determination };
  if (evaluation !== undefined) return { $case: 'evaluationId', value: evaluation };
  throw invalidInput('The address names no evaluation and no determination.');
}
