import { type FaultCode, toFault } from '@doseg/fault';
import { type IncomingCall, type Interceptor, headerOf, statusNameOf } from '@doseg/grpc';
import { type Logger, type Metrics, type TraceHeaders, inSpan } from '@doseg/telemetry';
import { ruleOf } from '../access/rule-table';

const LEVELS: Partial<Record<FaultCode, 'warn' | 'error'>> = {
  internal: 'error',
  unauthenticated: 'warn',
  forbidden: 'warn',
  overloaded: 'warn',
  unavailable: 'warn',
};

/** Gives every call a span, a count, a duration and a log line. A caller's own mistakes are logged only at `debug`. */
export function observeCalls(logger: Logger, metrics: Metrics): Interceptor {
  const count = metrics.counter({
    name: 'doseg_grpc_calls_total',
    help: 'Finished gRPC calls, by status.',
    labelNames: ['rpc', 'code'],
  });
  const time = metrics.histogram({
    name: 'doseg_grpc_call_seconds',
    help: 'How long gRPC calls took, waiting included. Watches are left out.',
    labelNames: ['rpc'],
    buckets: [0.005, 0.025, 0.1, 0.25, 1, 2.5, 10, 30, 120],
  });
  return (call, proceed) => {
    const { rpc, peer } = call;
    const attributes = { 'rpc.system': 'grpc', 'rpc.method': rpc };
    return inSpan(rpc, { kind: 'server', parent: traceOf(call), attributes }, async () => {
      const startMs = performance.now();
      const finish = (code: string): Record<string, unknown> => {
        const durationMs = performance.now() - startMs;
        count({ rpc, code });
        if (ruleOf(rpc)?.kind !== 'feed') time(durationMs / 1000, { rpc });
        return { rpc, peer, code, durationMs: Math.round(durationMs) };
      };
      try {
        await proceed(call);
        logger.debug(finish('OK'), 'Answered');
      } catch (error) {
        const { code, message } = toFault(error);
        const err = code === 'internal' ? error : undefined;
        logger[LEVELS[code] ?? 'debug']({ ...finish(statusNameOf(error)), err }, message);
        throw error;
      }
    });
  };
}

function traceOf({ context: { metadata } }: IncomingCall): TraceHeaders {
  return { traceparent: headerOf(metadata, 'traceparent') ?? '', tracestate: headerOf(metadata, 'tracestate') ?? '' };
}
