import { invalidInput } from '@doseg/fault';
import type { AreaReference } from '@doseg/proto/registry/v1/registry';
import * as v from 'valibot';
import { type Exchange, queryOf, wholeNumberText } from '../http/exchange';

const id = v.optional(wholeNumberText(1));

/** The area that an address names by `determination` or `evaluation`. */
export function areaOf(exchange: Exchange): NonNullable<AreaReference['area']> {
  const { determination, evaluation } = queryOf(exchange, { determination: id, evaluation: id });
  if (determination !== undefined) return { $case: 'determinationId', value: determination };
  if (evaluation !== undefined) return { $case: 'evaluationId', value: evaluation };
  throw invalidInput('The address names no evaluation and no determination.');
}
