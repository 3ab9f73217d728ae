import { CALCULATING_SERVICES, type Connections, calculatorsOver } from '@doseg/evaluation';
import type { Launcher } from '@doseg/server';
import { createEvaluator } from './evaluator';
import { type MethodOptions, methodOf } from './method-options';

export const launch: Launcher<MethodOptions> = async (context) => {
  const { options, settings, logger, metrics, connectAsService, elsewhere } = context;
  const method = await methodOf(options);
  const connections = Object.fromEntries(CALCULATING_SERVICES.map((name) => [name, connectAsService(name)]));
  const bus = await context.bus();
  const { services, started, ready, stop } = createEvaluator({
    ...{ method, logger, metrics, bus },
    calculators: calculatorsOver(connections as Connections, context.datasets()),
    registry: connectAsService('registry'),
    pool: context.pool,
    jobsAtOnce: settings.evaluatorJobs,
    attempts: settings.evaluatorAttempts,
    leaseMs: settings.evaluatorLeaseSeconds * 1000,
    longestJobMs: settings.maxHeavyCallSeconds * 1000,
  });
  // Started with new data, one process must never answer that an evaluation on the old data is current.
  if (!elsewhere.includes('registry') && !elsewhere.includes('terrain')) await started;
  // Without NATS it still answers what-if and verify, and so stays ready.
  const trouble = (): string | undefined => (bus.connected ? undefined : 'Takes no jobs. NATS cannot be reached.');
  return { services, ready, trouble, drain: stop, close: stop };
};
