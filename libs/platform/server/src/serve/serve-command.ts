import { VERSION } from '@doseg/file-io';
import { Command } from 'commander';
import { runProgram } from '../command-line/run-program';
import { type Serving, runServices } from './run-services';
import { type ServeOptions, addServeOptions } from './serve-options';
import type { Service } from './service';

/** Makes a command run some of these services: those that its arguments name, or else all that have no address elsewhere. */
export function defineServe(command: Command, services: readonly Service[]): Command {
  return addOptions(command, services)
    .argument('[service...]', `${services.map(({ name }) => name).join(', ')}; by default all`)
    .action((asked: string[], options: ServeOptions) => serve(services, asked, options));
}

/** The program of one app: `doseg serve NAME` without the other apps' code. */
export function serveAlone(service: Service): Promise<void> {
  const program = new Command(`doseg-${service.name}`).version(VERSION).exitOverride();
  addOptions(program, [service]).action((options: ServeOptions) => serve([service], [service.name], options));
  return runProgram(() => program.parseAsync());
}

function addOptions(command: Command, services: readonly Service[]): Command {
  for (const service of services) service.addOptions?.(command);
  return addServeOptions(command);
}

function serve(services: readonly Service[], asked: readonly string[], options: ServeOptions): Promise<void> {
  return runServices(services, asked, options, (serving) => {
    console.log(options.json ? JSON.stringify(serving) : readyText(serving));
  });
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
