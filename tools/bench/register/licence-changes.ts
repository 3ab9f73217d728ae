import { setTimeout } from 'node:timers/promises';
import { type FmStation, isDomestic } from '@doseg/act';
import { stationFromMessage, stationToMessage } from '@doseg/api';
import { type RegistryClient, awaitCurrent, importStations, registryClients } from '@doseg/evaluation';
import { required } from '@doseg/fault';
import type { Receipt } from '@doseg/proto/registry/v1/registry';
import { type Figure, median, secondsOf } from '../measure';
import type { RunningRegister } from './register-job';

/** Three of the largest areas, a city's and a valley's. */
const CHANGED = ['si-krvavec-98900', 'si-kum-94100', 'si-nanos-92900', 'si-ljubljana-102400', 'si-bovec-92500'];

export async function* nationalEvaluation({ connection, stations }: RunningRegister): AsyncGenerator<Figure> {
  const { registry } = registryClients(connection);
  while (!(await registry.getStatistics({})).basis) await setTimeout(50);
  const entries = stations.map((station) => ({ station }));
  const value = await secondsOf(async () => untilCurrent(registry, await importStations(registry, { entries })));
  const name = `Import ${stations.length} stations, and evaluate the ${stations.filter(isDomestic).length} Slovenian ones`;
  yield { name, value, unit: 's', target: 2 };
}

export async function* licenceChanges({ connection, stations }: RunningRegister): AsyncGenerator<Figure> {
  const { registry } = registryClients(connection);
  // With a legal area for each, every job also works out what is lost and gained.
  const decision = { decisionNumber: 'benchmark', legalBasis: 'none', evaluationId: 0, idempotencyKey: '' };
  for (const { id } of stations.filter(isDomestic)) await registry.determine({ stationId: id, ...decision });

  const times: number[] = [];
  for (const stationId of CHANGED) {
    const { station: message, etag } = required((await registry.getStation({ stationId })).status?.record, 'record');
    const before = stationFromMessage(message, stationId) as FmStation;
    const station = stationToMessage({ ...before, antennaHeightM: before.antennaHeightM + 20 });
    const request = { station, etag, reason: '', idempotencyKey: '' };
    times.push(await secondsOf(async () => untilCurrent(registry, await registry.updateStation(request))));
  }
  const name = `A change of antenna height, until all are current: median of ${CHANGED.length}`;
  yield { name, value: median(times), unit: 's', target: 1 / 16 };
  yield { name: '  the slowest', value: Math.max(...times), unit: 's' };
}

async function untilCurrent(registry: RegistryClient, { receipt }: { receipt?: Receipt }): Promise<void> {
  const parked = await awaitCurrent(registry, required(receipt, 'receipt').sequence);
  if (parked > 0) throw new Error('A station was parked instead of evaluated.');
}
