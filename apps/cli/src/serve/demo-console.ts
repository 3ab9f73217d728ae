import { spawn } from 'node:child_process';
import { join } from 'node:path';
import type { DemoData } from '@doseg/demo';
import { invalidInput, required } from '@doseg/fault';
import { readRegister } from '@doseg/registers';
import { type RegistryClient, importStations, registryClients } from '@doseg/registry-client';
import { collect } from '@doseg/runtime';
import { connect } from '@doseg/service';
import { SETTINGS } from '@doseg/settings';
import { note, print } from '../output';
import { runServices } from './run-services';

const DETERMINED = ['demo-central', 'demo-east', 'demo-coast', 'demo-medium-wave'];
const RAISED = { id: 'demo-south', erpKw: 0.3 };

/** With any of these, the made-up stations could reach a real register or its bus. */
const OUTSIDE = ['databaseUrl', 'natsUrls', 'registryAddress', 'evaluatorAddress', 'terrainAddress'] as const;

const OPENERS: Partial<Record<NodeJS.Platform, string>> = { darwin: 'open', win32: 'explorer' };

export interface DemoConsoleOptions {
  readonly out: string;
  readonly httpPort?: number;
  readonly json?: boolean;
}

/** Runs every service on the demonstration's data until it is stopped. What the user changes there is kept. */
export async function serveDemo(data: DemoData, { out, httpPort, json }: DemoConsoleOptions): Promise<void> {
  const set = OUTSIDE.map((name) => SETTINGS[name].variable).find((variable) => process.env[variable]);
  if (set) throw invalidInput(`${set} is set, but the demonstration keeps to a register of its own. Unset it.`);
  process.env.DOSEG_LOG_LEVEL ??= 'warn';

  await runServices([], { ...data.files, data: join(out, 'register'), port: 0, httpPort }, async (serving) => {
    const connection = connect(serving.address, { actor: 'demonstration' });
    await fill(registryClients(connection).registry, data).finally(() => connection.close());
    const url = `${serving.httpUrl}/`;
    print(json ? JSON.stringify(serving) : `The console is at ${url}\nCtrl-C stops it.`);
    if (process.stdout.isTTY && !json) openInBrowser(url);
  });
}

/** Determines some areas and then raises an interferer's power, so that there is something to review. */
async function fill(registry: RegistryClient, { fmRegister, mfRegister }: DemoData): Promise<void> {
  if ((await registry.getStatistics({})).statistics?.stations !== 0) return;
  note('Evaluating the stations…');
  const entries = (await Promise.all([fmRegister, mfRegister].map((path) => readRegister(path)))).flatMap(
    (register) => register.entries,
  );
  await importStations(registry, { entries, reason: 'Made-up register' });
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
