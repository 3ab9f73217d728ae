import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { collect } from '@doseg/concurrency';
import { importStations, registryClients } from '@doseg/evaluation';
import { packagePath } from '@doseg/file-io';
import { connect } from '@doseg/grpc';
import { readRegister } from '@doseg/station-files';
import { type Page, chromium } from 'playwright-core';
import { type Figure, REFERENCE_DATA, shared } from './measure';

const STATION = 'si-krvavec-98900';
const RUNS = 5;
const TARGET_MS = 1000;

/** The time until Krvavec's area and contour are on the screen, with the whole test register evaluated. */
export async function* consoleBenchmark(): AsyncGenerator<Figure> {
  const executablePath = execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim();
  const folder = mkdtempSync(join(tmpdir(), 'doseg-bench-'));
  const args = ['serve', ...REFERENCE_DATA, '--data', folder, '--port', '0', '--http-port', '0', '--json'];
  const server = spawn(process.execPath, [packagePath('dist/doseg.js'), ...args], {
    env: { PATH: process.env.PATH, DOSEG_LOG_LEVEL: 'error' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const ended = once(server, 'close');
  try {
    for await (const line of createInterface(server.stdout)) {
      const { address, httpUrl } = JSON.parse(line) as { address: string; httpUrl: string };
      await evaluateRegister(address);
      yield* measure(executablePath, httpUrl);
      return;
    }
    throw new Error('doseg serve did not start.');
  } finally {
    server.kill();
    await ended;
    rmSync(folder, { recursive: true });
  }
}

async function evaluateRegister(address: string): Promise<void> {
  const connection = connect(address);
  const { registry } = registryClients(connection);
  await importStations(registry, await readRegister(shared('slovenia/stations/fm.csv')));
  await collect(registry.awaitCurrent({ sequence: 0 }));
  connection.close();
}

async function* measure(executablePath: string, url: string): AsyncGenerator<Figure> {
  const browser = await chromium.launch({ executablePath, args: ['--disable-gpu'] });
  /** Each run has a new page with an empty cache. */
  async function medianMs(
    prepare: (page: Page) => Promise<unknown>,
    act: (page: Page) => Promise<unknown>,
  ): Promise<number> {
    const times: number[] = [];
    for (let run = 0; run < RUNS; run++) {
      const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
      await prepare(page);
      const start = performance.now();
      await act(page);
      await drawn(page, `${STATION} coverage`);
      times.push(performance.now() - start);
      await page.close();
    }
    return times.sort((a, b) => a - b)[RUNS >> 1];
  }
  try {
    const fromList = await medianMs(
      (page) => page.goto(`${url}/?q=${STATION}`).then(() => drawn(page, 'sites')),
      (page) => page.locator('.station-table tbody a').first().dispatchEvent('click'),
    );
    yield {
      name: "console: a click in the list to Krvavec's contour",
      value: fromList,
      unit: 'ms',
      target: TARGET_MS,
    };
    const fromAddress = await medianMs(
      (page) => page.goto('about:blank'),
      (page) => page.goto(`${url}/station?id=${STATION}`, { waitUntil: 'commit' }),
    );
    yield { name: '  from its address, with nothing cached', value: fromAddress, unit: 'ms' };
  } finally {
    await browser.close();
  }
}

/** Checked at every frame; a locator looks again only after ever longer pauses. */
async function drawn(page: Page, name: string): Promise<void> {
  const selector = JSON.stringify(`.map[data-drawn="${name}"]`);
  await page.evaluate(`new Promise(function look(found) {
    if (document.querySelector(${selector})) found();
    else requestAnimationFrame(() => look(found));
  })`);
}
