import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import type { Station } from '@doseg/act';
import { collect } from '@doseg/concurrency';
import { type RegistryClient, type Summary, readEvaluation } from '@doseg/evaluation';
import { Shape } from '@doseg/proto/registry/v1/registry';
import { doseg } from '@doseg/testing';
import type { FeatureCollection } from 'geojson';

/** Each evaluation in the register is what a new process makes of these stations, which it reads from `file`. */
export async function checkFromScratch(
  registry: RegistryClient,
  onAir: readonly Station[],
  dataArguments: readonly string[],
  file: string,
): Promise<void> {
  writeFileSync(file, JSON.stringify(onAir));
  const job = ['--country', 'SI', '--stations', file, ...dataArguments, '--out', `${file}.out`];
  const { stdout, stderr, status } = await doseg(['coverage', ...job, '--threads', '1', '--json']);
  assert.equal(status, 0, stderr);

  const results = JSON.parse(stdout) as (Summary & { folder: string })[];
  const { statistics } = await registry.getStatistics({});
  assert.deepEqual([statistics?.current, statistics?.pending], [results.length, 0]);
  for (const { folder, ...summary } of results) {
    const area = { $case: 'evaluatedStationId', value: summary.station } as const;
    const { summary: recorded } = await readEvaluation(registry, area);
    assert.deepEqual({ ...recorded, parameters: undefined }, { ...summary, parameters: undefined });
    const pieces = await collect(registry.streamCoverage({ area: { area }, shape: Shape.EXACT }));
    const shapes = shapesOf(Buffer.concat(pieces.map(({ geojson }) => geojson)));
    assert.deepEqual(
      shapes,
      shapesOf(readFileSync(`${folder}/coverage.geojson`)),
      `The area of ${summary.station} differs.`,
    );
  }
}

function shapesOf(geoJson: Buffer): unknown[] {
  return (JSON.parse(geoJson.toString()) as FeatureCollection).features.map(({ geometry }) => geometry);
}
