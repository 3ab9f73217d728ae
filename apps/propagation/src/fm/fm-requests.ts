import type { FmStation } from '@doseg/act';
import { choicesFromMessage, stationFromMessage, unpack } from '@doseg/api';
import { type Range, invalidInput, required } from '@doseg/fault';
import type { BlockCells, Source } from '@doseg/fm';
import { BLOCK_AREA } from '@doseg/grid';
import type * as messages from '@doseg/proto/propagation/v1/propagation';
import type { Station as StationMessage } from '@doseg/proto/type/v1/station';
import { MAX_SOURCES, OFFSET, atMost, offsetsOf, within } from '../request-limits';
import type { Comparison } from './area-comparison';
import type { Setting } from './fm-inputs';

const MAX_BLOCKS = 256;
const TIME: Range = { min: 1, max: 50, unit: '%' };
const LEVEL: Range = { min: -200, max: 200, unit: 'dB(µV/m)' };

export function fmStationOf(message: StationMessage | undefined, field: string): FmStation {
  const station = stationFromMessage(message, field);
  if (station.band !== 'fm') throw invalidInput(`${field}: ${station.id} is not an FM station.`);
  return station;
}

export function stationsOf(stations: StationMessage[]): FmStation[] {
  return atMost(stations, MAX_SOURCES, 'stations').map((station, i) => fmStationOf(station, `stations[${i}]`));
}

function sourceOf({ station, timePercent, offsetDb }: messages.Source, field: string): Source {
  return {
    station: fmStationOf(station, `${field}.station`),
    timePercent: within(timePercent, TIME, `${field}.time_percent`),
    offsetDb: within(offsetDb, OFFSET, `${field}.offset_db`),
  };
}

export function settingOf(request: Pick<messages.ExplainFieldRequest, 'datasetId' | 'choices' | 'sources'>): Setting {
  const { receiverHeightM, seaType } = choicesFromMessage(request.choices, 'choices');
  return {
    datasetId: request.datasetId,
    choices: { receiverHeightM, seaType },
    sources: atMost(request.sources, MAX_SOURCES, 'sources').map((source, i) => sourceOf(source, `sources[${i}]`)),
  };
}

export function comparisonOf(request: messages.CompareFieldsRequest): Comparison {
  const interferers = atMost(request.interferers, MAX_SOURCES, 'interferers');
  return {
    ...settingOf({ ...request, sources: [] }),
    sources: [
      sourceOf(required(request.wanted, 'wanted'), 'wanted'),
      ...interferers.map((source, i) => sourceOf(source, `interferers[${i}]`)),
    ],
    minimumDbuvm: within(request.floorDbuvm, LEVEL, 'floor_dbuvm'),
    withField: request.withLevels,
  };
}

export function thresholdOf(thresholdDbuvm = -Infinity): number {
  if (Number.isNaN(thresholdDbuvm)) throw invalidInput('floor_dbuvm is not a number.');
  return thresholdDbuvm;
}

/** Undefined if the message at `field` gives none. */
export function thresholdsOf(bytes: Uint8Array, cells: number, field: string): Float32Array | undefined {
  if (bytes.length === 0) return undefined;
  const thresholds = unpack(Float32Array, bytes, `${field}.floors_dbuvm`);
  if (thresholds.length !== cells || thresholds.includes(NaN)) {
    throw invalidInput(`${field}.floors_dbuvm needs one number for each cell.`);
  }
  return thresholds;
}

export function blocksOf({ blocks, floorDbuvm }: messages.ComputeFieldRequest): BlockCells[] {
  return atMost(blocks, MAX_BLOCKS, 'blocks').map((message, i) => {
    const field = `blocks[${i}]`;
    const offsets = offsetsOf(message.offsets, `${field}.offsets`);
    const thresholds = thresholdsOf(message.floorsDbuvm, offsets?.length ?? BLOCK_AREA, field);
    const block = required(message.block, `${field}.block`);
    return { block, offsets, thresholdsDbuvm: thresholds ?? thresholdOf(floorDbuvm) };
  });
}
