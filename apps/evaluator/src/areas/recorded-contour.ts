import { type RegistryClient, readArtifacts } from '@doseg/evaluation';
import { required } from '@doseg/fault';
import type { CallOptions } from '@doseg/grpc';

/** The exact contour of an evaluation or a legal area, as an artifact. */
export async function readContour(
  { registry, call }: { readonly registry: RegistryClient; readonly call: CallOptions },
  area: { $case: 'evaluationId' | 'determinationId'; value: number },
): Promise<Uint8Array> {
  const { detail } = await registry.getEvaluation({ area: { area } }, call);
  const [bytes] = await readArtifacts(registry, [required(detail?.artifacts, 'detail.artifacts').contour], call);
  return bytes;
}
