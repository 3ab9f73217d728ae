import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type RegistryClient, awaitCurrent, importStations, readEvaluation, registryClients } from '@doseg/evaluation';
import { connect } from '@doseg/grpc';
import { ListStationsRequest } from '@doseg/proto/registry/v1/registry';
import { geoJsonBytes } from '@doseg/reports';
import { startServing } from '@doseg/testing';
import { type Figure, REFERENCE_DATA, costFigures, measureCommand } from './measure';
import { referenceStations } from './reference-stations';

/** The larger half of the register is adopted from its own exact contours, and the rest is determined in one step. */
export async function* movingIn(): AsyncGenerator<Figure> {
  const folder = mkdtempSync(join(tmpdir(), 'doseg-bench-'));
  const serving = await startServing([...REFERENCE_DATA, '--data', folder]);
  const connection = connect(serving.address);
  try {
    const { registry } = registryClients(connection);
    const entries = (await referenceStations()).map((station, i) => ({
      station: { ...station, decision: { number: `made-up ${i}` } },
    }));
    await importStations(registry, { entries });
    await awaitCurrent(registry, 0);
    const file = join(folder, 'areas.geojson');
    const count = await writeLargerHalf(registry, file);

    const once = (...words: string[]) =>
      measureCommand(() => [...words, '--basis', 'none', '--server', serving.address], { runs: 1 });
    yield* costFigures(`adopt the ${count} largest exact contours`, once('adopt', file));
    yield* costFigures('determine the rest', once('determine', '--undetermined'));
  } finally {
    connection.close();
    await serving.stop('SIGKILL');
    rmSync(folder, { recursive: true, force: true });
  }
}

async function writeLargerHalf(registry: RegistryClient, file: string): Promise<number> {
  const { stations } = await registry.listStations(ListStationsRequest.create({ undetermined: true, pageSize: 1000 }));
  const evaluations = stations.flatMap(({ evaluation }) => evaluation ?? []).sort((a, b) => b.areaKm2 - a.areaKm2);
  const features = [];
  for (const { id, stationId } of evaluations.slice(0, evaluations.length / 2)) {
    const { area } = await readEvaluation(registry, { $case: 'evaluationId', value: id });
    features.push({ polygons: area.polygons, properties: { station: stationId } });
  }
  writeFileSync(file, geoJsonBytes(features));
  return features.length;
}
