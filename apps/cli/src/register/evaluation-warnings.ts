import type { Warning } from '@doseg/act';
import type { RegistryClient, Summary } from '@doseg/evaluation';
import { required } from '@doseg/fault';

/** What a reader of a recorded evaluation must know. */
export async function warningsOfEvaluation(registry: RegistryClient, id: number): Promise<readonly Warning[]> {
  const { detail } = await registry.getEvaluation({ area: { area: { $case: 'evaluationId', value: id } } });
  return (JSON.parse(required(detail, 'detail').summaryJson) as Summary).warnings;
}
