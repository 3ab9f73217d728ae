import { Fault } from '@doseg/fault';
import type { IncomingCall, Interceptor } from '@doseg/grpc';
import type { Metrics } from '@doseg/telemetry';
import { LRUCache } from 'lru-cache';

/** A caller may spend this many seconds of its rate at once. */
const BURST_SECONDS = 2;

/** Doseg's own services give such a name, as `doseg-evaluator`. */
export const SERVICE_NAME_PREFIX = 'doseg-';

export function limitCalls(maxCalls: number, metrics: Metrics): Interceptor {
  let open = 0;
  metrics.gauge({ name: 'doseg_grpc_open_calls', help: 'gRPC calls in progress.' }, () => open);
  return async (call, proceed) => {
    if (open >= maxCalls) throw new Fault('overloaded', `The service is busy with ${open} calls. Call again later.`);
    open++;
    await proceed(call).finally(() => open--);
  };
}

/** A token bucket for each caller. Doseg's own services are exempt: the heavy calls that they serve are limited already. */
export function limitRate(callsPerSecond: number, nowMs = () => performance.now()): Interceptor {
  const burst = callsPerSecond * BURST_SECONDS;
  const buckets = new LRUCache<string, { calls: number; atMs: number }>({ max: 10_000 });
  return async (call, proceed) => {
    if (isService(call)) return proceed(call);
    const { subject, name } = call.context.identity;
    const atMs = nowMs();
    const last = buckets.get(subject) ?? { calls: burst, atMs };
    const calls = Math.min(burst, last.calls + ((atMs - last.atMs) / 1000) * callsPerSecond);
    if (calls < 1) throw new Fault('overloaded', `${name} makes over ${callsPerSecond} calls a second. Slow down.`);
    buckets.set(subject, { calls: calls - 1, atMs });
    return proceed(call);
  };
}

function isService({ context: { identity } }: IncomingCall): boolean {
  return identity.verified ? identity.roles.includes('service') : identity.name.startsWith(SERVICE_NAME_PREFIX);
}
