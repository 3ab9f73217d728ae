import { availableParallelism, totalmem } from 'node:os';
import { Fault } from '@doseg/fault';
import type { Interceptor } from '@doseg/grpc';
import type { Metrics } from '@doseg/telemetry';
import { ruleOf } from '../access/rule-table';
import type { Settings } from '../settings/setting-table';
import { JobGate } from './job-gate';

type JobSettings = Pick<Settings, 'threads' | 'maxJobs' | 'maxWaitingJobs' | 'maxJobSeconds' | 'maxMemoryMib'>;

/** The rest of a container's memory is for the jobs that already run. */
const SHARE_OF_CONTAINER = 0.7;

/** Each RPC has its own gate: with a shared one, jobs that wait on other services' jobs could fill it and stall. */
export function limitJobs(settings: JobSettings, metrics: Metrics): Interceptor {
  const { threads = availableParallelism(), maxWaitingJobs, maxJobSeconds, maxMemoryMib } = settings;
  const maxJobs = settings.maxJobs ?? Math.max(4, 2 * threads);
  const maxBytes = maxMemoryMib
    ? maxMemoryMib * 2 ** 20
    : SHARE_OF_CONTAINER * (process.constrainedMemory() || Infinity);
  const isLimited = maxBytes < totalmem();
  const isShortOfMemory = (): boolean => isLimited && process.memoryUsage.rss() > maxBytes;
  const gates = new Map<string, JobGate>();
  metrics.gauge({ name: 'doseg_grpc_jobs', help: 'Heavy calls that run or wait.', labelNames: ['rpc', 'state'] }, () =>
    [...gates].flatMap(([rpc, { running, waiting }]) => [
      { value: running, labels: { rpc, state: 'running' } },
      { value: waiting, labels: { rpc, state: 'waiting' } },
    ]),
  );
  return async (call, proceed) => {
    if (ruleOf(call.rpc)?.kind !== 'job') return proceed(call);
    const gate = gates.get(call.rpc) ?? new JobGate({ running: maxJobs, waiting: maxWaitingJobs, isShortOfMemory });
    gates.set(call.rpc, gate);
    return gate.run(call.context.signal, () => {
      // A caller that stops reading would keep its place for ever.
      const overrun = (): void => call.abort(new Fault('deadline', `The call ran for over ${maxJobSeconds} s.`));
      const timer = setTimeout(overrun, maxJobSeconds * 1000);
      return proceed(call).finally(() => clearTimeout(timer));
    });
  };
}
