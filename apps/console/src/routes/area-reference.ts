import type { RegistryClient } from '@doseg/evaluation';
import { invalidInput, required } from '@doseg/fault';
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

/**
 * The same, as it stands today. By its number an evaluation is what was recorded. The latest is asked for by its station, which
 * brings today's names and holders, and no difference from a legal area that has been replaced since.
 */
export async function presentAreaOf(
  c: ConsoleContext,
  registry: RegistryClient,
): Promise<NonNullable<AreaReference['area']>> {
  const area = areaOf(c);
  if (area.$case !== 'evaluationId') return area;
  const { detail } = await registry.getEvaluation({ area: { area } }, c.var.call);
  const { stationId } = required(detail?.evaluation, 'detail.evaluation');
  const { status } = await registry.getStation({ stationId }, c.var.call);
  return status?.evaluation?.id === area.value ? { $case: 'evaluatedStationId', value: stationId } : area;
}
