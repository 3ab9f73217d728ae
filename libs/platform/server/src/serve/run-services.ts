import { isLoopback } from '@doseg/grpc';
import type { Logger } from '@doseg/telemetry';
import { startHost } from '../host/host';
import { createJsonLogger } from '../host/json-logger';
import { authenticates } from '../settings/combinations';
import { unknownVariables } from '../settings/read-settings';
import type { Settings } from '../settings/setting-table';
import { planOf } from './plan';
import { type ServeOptions, settingsOf } from './serve-options';
import type { Service } from './service';

export interface Serving {
  readonly services: readonly string[];
  /** host:port of the gRPC port. */
  readonly address: string;
  readonly httpUrl: string;
}

/** Runs services until SIGTERM or SIGINT, and drains them. A second signal ends the process at once. */
export async function runServices(
  available: readonly Service[],
  asked: readonly string[],
  options: ServeOptions,
  onReady: (serving: Serving) => Promise<void> | void,
): Promise<void> {
  const settings = settingsOf(options);
  const plan = planOf(available, asked, options, settings);
  const services = Object.keys(plan.launchers);
  const name = services.length === 1 ? `doseg-${services[0]}` : 'doseg';
  const logger = createJsonLogger(name, settings.logLevel);
  logger.info({ services }, 'Starting');
  warnOfSettings(settings, logger);
  process.on('uncaughtException', (err) => {
    logger.error({ err }, 'Crashed');
    process.exit(1);
  });

  const signalled = nextSignal();
  const stopTracing = settings.otlpEndpoint === undefined ? undefined : await startTracing(name);
  const { address, httpUrl, stop } = await startHost(plan, settings, logger);
  try {
    logger.info({ services, address, httpUrl, authenticates: authenticates(settings) }, 'Listening');
    await onReady({ services, address, httpUrl });
    logger.info({ signal: await signalled }, 'Draining');
  } finally {
    await stop();
    await stopTracing?.().catch((err: unknown) => logger.warn({ err }, 'Could not send the last spans'));
    logger.info({}, 'Stopped');
    // A socket to a server that is gone must not keep the process alive.
    setTimeout(() => process.exit(), 1000).unref();
  }
}

/** OpenTelemetry is slow to load, and only a process that sends traces needs it. */
async function startTracing(serviceName: string): Promise<() => Promise<void>> {
  return (await import('../host/tracing')).startTracing(serviceName);
}

function nextSignal(): Promise<NodeJS.Signals> {
  const signals = ['SIGTERM', 'SIGINT'] as const;
  return new Promise((resolve) => {
    const onSignal = (signal: NodeJS.Signals): void => {
      for (const each of signals) process.off(each, onSignal);
      resolve(signal);
    };
    for (const each of signals) process.on(each, onSignal);
  });
}

function warnOfSettings(settings: Settings, logger: Logger): void {
  for (const variable of unknownVariables(process.env)) logger.warn({ variable }, 'Not a setting of Doseg; ignored');
  if (isLoopback(settings.host)) return;
  if (!authenticates(settings)) logger.warn({}, 'No authentication: whoever reaches the port may do anything');
  else if (!settings.tlsCertFile) logger.warn({}, 'No TLS: tokens travel in plain text unless a proxy encrypts them');
}
