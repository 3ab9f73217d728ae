import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { collect } from '@doseg/concurrency';
import type { DemoData } from '@doseg/demo';
import { type RegistryClient, importStations, registryClients, storedStations } from '@doseg/evaluation';
import { invalidInput, required } from '@doseg/fault';
import { connect } from '@doseg/grpc';
import { SETTINGS, runServices } from '@doseg/server';
import { readRegister } from '@doseg/station-files';
import { freeDemoPort } from './demo-port';
import { note, print } from './output';
import { SERVICES } from './service-table';

const DETERMINED = ['demo-central', 'demo-east', 'demo-coast', 'demo-medium-wave'];
const RAISED = { id: 'demo-south', erpKw: 0.3 };

/** With any of these, the made-up stations could reach a real register or its bus. */
const OUTSIDE = ['databaseUrl', 'natsUrls', 'registryAddress', 'evaluatorAddress', 'terrainAddress'] as const;

const OPENERS: Partial<Record<NodeJS.Platform, string>> = { darwin: 'open', win32: 'explorer' };

export interface DemoConsoleOptions {
  readonly out: string;
  readonly port?: number;
  readonly httpPort?: number;
  readonly json?: boolean;
}

/** Runs every service on the demonstration's data until it is stopped. What the user changes there is kept. */
export async function serveDemo(data: DemoData, { out, port, httpPort, json }: DemoConsoleOptions): Promise<void> {
  const set = OUTSIDE.map((name) => SETTINGS[name].variable).find((variable) => process.env[variable]);
  if (set) throw invalidInput(`${set} is set, but the demonstration keeps to a register of its own. Unset it.`);
  process.env.DOSEG_LOG_LEVEL ??= 'warn';

  const ports = { port: port ?? (await freeDemoPort()), httpPort };
  const options = { ...data.files, exampleDriveTest: data.driveTest, data: join(out, 'register'), ...ports };
  await runServices(SERVICES, [], options, async (serving) => {
    const connection = connect(serving.address, { actor: 'demonstration' });
    await fill(registryClients(connection).registry, data).finally(() => connection.close());
    const url = `${serving.httpUrl}/`;
    print(json ? JSON.stringify(serving) : greeting(url, serving.address));
    if (process.stdout.isTTY && !json) openInBrowser(url);
  });
}

function greeting(url: string, address: string): string {
  const setting = process.platform === 'win32' ? `$env:DOSEG_SERVER="${address}"` : `export DOSEG_SERVER=${address}`;
  return [
    `The console is at ${url}`,
    'To use commands on this register, type this in another terminal first:',
    `  ${setting}`,
    'Ctrl-C stops it.',
  ].join('\n');
}

/** Determines some areas and then raises an interferer's power, so that there is something to review. */
async function fill(registry: RegistryClient, { fmRegister, mfRegister, programmes }: DemoData): Promise<void> {
  if ((await registry.getStatistics({})).statistics?.stations !== 0) return;
  note('Evaluating the stations…');
  const entries = (await Promise.all([fmRegister, mfRegister].map((path) => readRegister(path)))).flatMap(
    (register) => register.entries,
  );
  await importStations(registry, { entries, reason: 'Made-up register' });
  const named = await readRegister(programmes, { merge: true, known: await storedStations(registry) });
  await importStations(registry, { entries: named.entries, reason: 'Made-up programmes' });
  await collect(registry.awaitCurrent({ sequence: 0 }));
  for (const [i, stationId] of DETERMINED.entries()) {
    const decision = { decisionNumber: `DEMO-${i + 1}`, legalBasis: 'Made up for the demonstration' };
    await registry.determine({ stationId, ...decision, evaluationId: 0, idempotencyKey: '' });
  }
  const { station } = required(
    entries.find((entry) => entry.station.id === RAISED.id),
    RAISED.id,
  );
  await importStations(registry, {
    entries: [{ station: { ...station, ...RAISED } }],
    reason: 'Made-up rise in power',
  });
  await collect(registry.awaitCurrent({ sequence: 0 }));
}

function openInBrowser(url: string): void {
  // Where no browser can be opened, the printed address is enough.
  spawn(OPENERS[process.platform] ?? 'xdg-open', [url], { stdio: 'ignore', detached: true })
    .on('error', () => undefined)
    .unref();
}
