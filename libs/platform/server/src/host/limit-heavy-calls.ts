import { availableParallelism, totalmem } from 'node:os';
import { Fault } from '@doseg/fault';
import type { Interceptor } from '@doseg/grpc';
import type { Metrics } from '@doseg/telemetry';
import { ruleOf } from '../access/rule-table';
import type { Settings } from '../settings/setting-table';
import { CallGate } from './call-gate';

type HeavyCallSettings = Pick<
  Settings,
  'threads' | 'maxHeavyCalls' | 'maxWaitingHeavyCalls' | 'maxHeavyCallSeconds' | 'maxMemoryMib'
>;

/** The rest of a container's memory is for the calls that already run. */
const SHARE_OF_CONTAINER = 0.7;

/** Each RPC has its own gate: with a shared one, calls that wait on other services' calls could fill it and stall. */
export function limitHeavyCalls(settings: HeavyCallSettings, metrics: Metrics): Interceptor {
  const { threads = availableParallelism(), maxWaitingHeavyCalls, maxHeavyCallSeconds, maxMemoryMib } = settings;
  const maxHeavyCalls = settings.maxHeavyCalls ?? Math.max(4, 2 * threads);
  const maxBytes = maxMemoryMib
    ? maxMemoryMib * 2 ** 20
    : SHARE_OF_CONTAINER * (process.constrainedMemory() || Infinity);
  const isLimited = maxBytes < totalmem();
  const isShortOfMemory = (): boolean => isLimited && process.memoryUsage.rss() > maxBytes;
  const gates = new Map<string, CallGate>();
  metrics.gauge({ name: 'doseg_grpc_jobs', help: 'Heavy calls that run or wait.', labelNames: ['rpc', 'state'] }, () =>
    [...gates].flatMap(([rpc, { running, waiting }]) => [
      { value: running, labels: { rpc, state: 'running' } },
      { value: waiting, labels: { rpc, state: 'waiting' } },
    ]),
  );
  return async (call, proceed) => {
    if (ruleOf(call.rpc)?.kind !== 'heavy') return proceed(call);
    const gate =
      gates.get(call.rpc) ?? new CallGate({ running: maxHeavyCalls, waiting: maxWaitingHeavyCalls, isShortOfMemory });
    gates.set(call.rpc, gate);
    return gate.run(call.context.signal, () => {
      // A caller that stops reading would keep its place for ever.
      const overrun = (): void => call.abort(new Fault('deadline', `The call ran for over ${maxHeavyCallSeconds} s.`));
      const timer = setTimeout(overrun, maxHeavyCallSeconds * 1000);
      return proceed(call).finally(() => clearTimeout(timer));
    });
  };
}
