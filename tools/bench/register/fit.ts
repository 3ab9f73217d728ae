import type { FmStation, Station } from '@doseg/act';
import { stationFromMessage, stationToMessage } from '@doseg/api';
import { collect } from '@doseg/concurrency';
import { required } from '@doseg/fault';
import type { Connection } from '@doseg/grpc';
import { EvaluatorServiceService, WhatIfRequest } from '@doseg/proto/evaluator/v1/evaluator';
import { FitLimit, FitPatternRequest, FitServiceService, type FittedPattern } from '@doseg/proto/evaluator/v1/fit';
import { type Figure, median } from '../measure';
import { seededNumbers } from '../reference-stations';
import type { RunningRegister } from './register-job';

const SITE_COUNT = 10;
const SEED = 1546;

/** Non-directional. Every other one raises the power of the station that is there, and the rest are new, on any frequency. */
function requestsAt(stations: readonly Station[]): FmStation[] {
  const random = seededNumbers(SEED);
  const slovenian = stations.filter((each): each is FmStation => each.band === 'fm' && each.country === 'SI');
  const sites = [...new Map(slovenian.map((each) => [`${each.latitude},${each.longitude}`, each])).values()];
  return Array.from({ length: SITE_COUNT }, (_, i) => {
    const [site] = sites.splice(Math.floor(random() * sites.length), 1);
    const newcomer = { id: `new-at-${site.id}`, frequencyHz: 87.6e6 + 1e5 * Math.floor(random() * 204) };
    return { ...site, ...(i % 2 === 0 && newcomer), erpKw: 5, attenuationDb: [] };
  });
}

/** Fits 5 kW at ten sites of the test register, and holds each result against what-if. */
export async function* fit({ connection, stations }: RunningRegister): AsyncGenerator<Figure> {
  const seconds: number[] = [];
  let [harmful, bound, timid] = [0, 0, 0];
  for (const request of requestsAt(stations)) {
    const startMs = performance.now();
    const everywhere = await fitted(connection, request, false);
    seconds.push((performance.now() - startMs) / 1000);
    // A foreign station may bind before any cell does, so the cells' own limit is tried without them.
    const atHome = await fitted(connection, request, true);
    for (const each of [everywhere, atHome]) if ((await lostKm2(connection, each, 0)) > 0) harmful++;
    if (!atHome.azimuths.some(({ limit }) => limit === FitLimit.PROTECTED_CELL)) continue;
    bound++;
    if ((await lostKm2(connection, atHome, 0.5)) === 0) timid++;
  }
  yield { name: `Fit 5 kW at ${SITE_COUNT} sites: median`, value: median(seconds), unit: 's', target: 1 / 4 };
  yield { name: '  slowest', value: Math.max(...seconds), unit: 's', target: 1 / 4 };
  yield { name: '  fits, with and without GE84, that cost a cell', value: harmful, unit: 'fits', target: 0 };
  yield { name: `  of ${bound} that a cell binds, harmless with 0.5 dB more`, value: timid, unit: 'fits', target: 0 };
}

async function fitted(connection: Connection, station: FmStation, ignoreAbroad: boolean): Promise<FittedPattern> {
  const request = FitPatternRequest.create({ station: stationToMessage(station), ignoreAbroad });
  const last = (await collect(connection.client(FitServiceService).fitPattern(request))).at(-1)?.part;
  return required(last?.$case === 'fitted' ? last.value : undefined, 'fitted');
}

async function lostKm2(connection: Connection, pattern: FittedPattern, moreDb: number): Promise<number> {
  const station = stationFromMessage(pattern.station, 'station') as FmStation;
  const stations = [stationToMessage({ ...station, erpKw: station.erpKw * 10 ** (moreDb / 10) })];
  const answer = connection.client(EvaluatorServiceService).whatIf(WhatIfRequest.create({ stations }));
  const last = (await collect(answer)).at(-1)?.part;
  return required(last?.$case === 'totals' ? last.value.lost : undefined, 'totals').areaKm2;
}
