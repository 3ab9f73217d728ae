import { collect } from '@doseg/concurrency';
import { required } from '@doseg/fault';
import type { CallOptions } from '@doseg/grpc';
import type { StationChange, UndoResult, UndoWriteRequest } from '@doseg/proto/registry/v1/registry';
import type { RegistryClient } from './clients';

export async function undoWrite(
  registry: RegistryClient,
  request: UndoWriteRequest,
  call?: CallOptions,
): Promise<UndoResult & { changes: StationChange[] }> {
  const responses = await collect(registry.undoWrite(request, call));
  return { ...required(responses.at(0)?.result, 'result'), changes: responses.flatMap(({ changes }) => changes) };
}
