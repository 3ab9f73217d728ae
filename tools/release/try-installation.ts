import { match, ok } from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeDemoData } from '@doseg/demo';
import { type Serving, startServing } from '@doseg/testing';
import { run, temporaryFolder } from './shell';

/** Uses an installed `dist/doseg.js` in each way that loads another package or file: a result, the register, the console. */
export async function tryInstallation(script: string, whileServing?: (serving: Serving) => void): Promise<void> {
  const cwd = temporaryFolder();
  const doseg = (...args: string[]): string => run(cwd, process.execPath, script, ...args);
  const { dataArguments, fmRegister, mfRegister } = await writeDemoData(join(cwd, 'demo'), { scale: 0.05 });

  const stations = ['demo-central', 'demo-medium-wave', '--stations', fmRegister, '--stations', mfRegister];
  doseg('coverage', ...stations, ...dataArguments, '--format', 'gpkg,kml,csv,pdf', '--out', 'out');
  for (const file of ['coverage.geojson', 'map.png', 'annex.pdf']) ok(existsSync(join(cwd, 'out/demo-central', file)));
  const summary = JSON.parse(readFileSync(join(cwd, 'out/demo-central/summary.json'), 'utf8')) as { areaKm2: number };
  ok(summary.areaKm2 > 0);
  console.log(`  coverage: ${summary.areaKm2} km²`);

  const serving = await startServing(dataArguments, {}, { script, cwd });
  try {
    doseg('stations', 'import', fmRegister, '--server', serving.address, '--wait');
    const status = JSON.parse(doseg('status', 'demo-central', '--server', serving.address, '--json')) as {
      evaluation: { areaKm2: number };
    };
    ok(status.evaluation.areaKm2 === summary.areaKm2, 'The services and the command give different areas.');
    match(await (await fetch(serving.httpUrl)).text(), /<html/);
    console.log('  serve: the same area from the register, and the console');
    whileServing?.(serving);
  } finally {
    await serving.stop();
  }
}
