import { VERSION } from '@doseg/file-io';
import { type Logger, traceHeaders } from '@doseg/telemetry';
import pino from 'pino';

/** One JSON object a line on standard error, with the id of the trace in progress. */
export function createJsonLogger(service: string, level: string): Logger {
  return pino(
    {
      level,
      base: { service, version: VERSION },
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (name) => ({ level: name }) },
      mixin: () => ({ traceId: (traceHeaders().traceparent as string | undefined)?.split('-')[1] }),
    },
    pino.destination({ fd: process.stderr.fd, sync: true }),
  );
}
