import { connect } from '@doseg/grpc';
import { NO_LOGGER } from '@doseg/telemetry';
import { readSettings } from '../settings/read-settings';
import { RPCS } from './descriptors';
import { rawDefinitionOf } from './forward';
import { startHost } from './host';

export const EMPTY = Buffer.alloc(0);
const SERVICES = [...new Set(RPCS.map(({ service }) => service))];

/** Every RPC of the .proto files, each answering with what `answer` gives, as JSON. */
export function everyRpc(answer) {
  return SERVICES.map(rawDefinitionOf).map((definition) => {
    const handlers = Object.entries(definition).map(([rpc, { responseStream }]) => {
      const unary = async (_, call) => Buffer.from(JSON.stringify((await answer(call, rpc)) ?? null));
      const streaming = async function* (request, call) {
        yield await unary(request, call);
      };
      return [rpc, responseStream ? streaming : unary];
    });
    return { definition, handlers: Object.fromEntries(handlers) };
  });
}

export function hostOf(launchers, env = {}, { addresses = {}, logger = NO_LOGGER } = {}) {
  const settings = readSettings({ DOSEG_PORT: '0', DOSEG_HTTP_PORT: '0', ...env });
  return startHost({ launchers, addresses }, settings, logger);
}

export const answering = (answer) => ({ all: async () => ({ services: everyRpc(answer) }) });

/** Calls an RPC of `everyRpc`, and gives its answer. */
export async function callOn(connection, rpc, options = {}) {
  const { service, requestStream, responseStream } = RPCS.find((each) => each.rpc === rpc);
  const result = connection.client(rawDefinitionOf(service))[rpc](requestStream ? [EMPTY] : EMPTY, options);
  if (!responseStream) return JSON.parse(await result);
  for await (const response of result) return JSON.parse(response);
}

export function callAt(address, rpc, options = {}) {
  const connection = connect(address, options);
  return callOn(connection, rpc, options).finally(() => connection.close());
}

export const codeOf = (call) => call.then(() => 'ok').catch(({ code }) => code);

export const GET_DATASET = 'doseg.terrain.v1.TerrainService/GetDataset';
export const JUDGE_AREA = 'doseg.interference.v1.InterferenceService/JudgeArea';
export const WATCH_EVENTS = 'doseg.events.v1.EventService/WatchEvents';
export const DETERMINE = 'doseg.registry.v1.RegistryService/Determine';
export const START_JOB = 'doseg.registry.v1.JobService/StartJob';
