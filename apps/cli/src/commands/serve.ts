import type { Command } from 'commander';
import { print } from '../output';
import { type Serving, runServices } from '../serve/run-services';
import { type ServeOptions, addServeOptions } from '../serve/serve-options';
import { SERVICES } from '../serve/service-table';

const EXAMPLES = `
Examples:
  doseg serve --terrain region.tif --territory border.geojson
  doseg serve terrain --terrain region.tif --port 50052
  DOSEG_TERRAIN_ADDRESS=127.0.0.1:50052 doseg serve propagation --port 50053

The addresses go to standard output, and the log to standard error as JSON lines.
PostgreSQL, NATS, TLS, sign-in and limits are set in the environment: see docs/settings.md.`;

export function define(command: Command): void {
  const names = SERVICES.map(({ name }) => name).join(', ');
  addServeOptions(command)
    .argument('[service...]', `${names}; by default all`)
    .addHelpText('after', EXAMPLES)
    .action((asked: string[], options: ServeOptions) =>
      runServices(asked, options, (serving) => print(options.json ? JSON.stringify(serving) : readyText(serving))),
    );
}

function readyText({ services, address, httpUrl }: Serving): string {
  return [
    `Doseg is ready: ${services.join(', ')}.`,
    `  gRPC     ${address}`,
    ...(services.includes('console') ? [`  Console  ${httpUrl}/`] : []),
    `  Health   ${httpUrl}/readyz`,
    `  Metrics  ${httpUrl}/metrics`,
  ].join('\n');
}
