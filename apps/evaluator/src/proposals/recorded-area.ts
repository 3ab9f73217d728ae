import { unpack } from '@doseg/api';
import { type RegistryClient, type VerdictRaster, readArtifacts } from '@doseg/evaluation';
import { required } from '@doseg/fault';
import type { CallOptions } from '@doseg/grpc';
import type { AreaReference } from '@doseg/proto/registry/v1/registry';

/** The cells of an evaluation or a legal area, on the grid that it was recorded with. */
export interface RecordedArea extends VerdictRaster {
  /** Fetches its exact contour, as an artifact. */
  readonly contour: () => Promise<Uint8Array>;
}

export async function readRecordedArea(
  { registry, call }: { readonly registry: RegistryClient; readonly call: CallOptions },
  area: NonNullable<AreaReference['area']>,
): Promise<RecordedArea> {
  const { grid, artifacts } = required((await registry.getEvaluation({ area: { area } }, call)).detail, 'detail');
  const { verdicts, contour } = required(artifacts, 'detail.artifacts');
  const read = async (hash: string): Promise<Buffer> => (await readArtifacts(registry, [hash], call))[0];
  return {
    grid: required(grid, 'detail.grid'),
    verdicts: unpack(Uint8Array, await read(verdicts), 'verdicts'),
    contour: () => read(contour),
  };
}
