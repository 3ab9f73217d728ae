import { mfOperation } from '@doseg/act';
import { type DatasetInfo, methodFromMessage, periodCodec, stationFromMessage } from '@doseg/api';
import { invalidInput, required } from '@doseg/fault';
import {
  type BlockPart,
  type Cell,
  type Grid,
  type Window,
  blockWindow,
  cellCount,
  hasCell,
  intersectWindows,
  wholeWindow,
} from '@doseg/grid';
import { GROUND_WAVE_RANGE_KM, type MfSource, REGION_BLOCKS, SKY_WAVE_RANGE_KM, distanceFromMiddleKm } from '@doseg/mf';
import type * as messages from '@doseg/proto/propagation/v1/medium_wave';
import { MAX_SOURCES, OFFSET, atMost, offsetsOf, within } from '../request-limits';
import type { Waves } from './mf-engine';

export function wavesOf(request: Pick<messages.SumWavesRequest, 'method' | 'sources'>, dataset: DatasetInfo): Waves {
  if (request.sources.length === 0) throw invalidInput('sources is empty.');
  const sources = atMost(request.sources, MAX_SOURCES, 'sources');
  return {
    dataset,
    method: methodFromMessage(request.method, 'method'),
    sources: sources.map((source, i) => sourceOf(source, dataset.grid, `sources[${i}]`)),
  };
}

function sourceOf(message: messages.WaveSource, grid: Grid, field: string): MfSource {
  const { groundWave, skyWave } = message;
  const station = stationFromMessage(message.station, `${field}.station`);
  const period = periodCodec.decode(message.period) ?? 'day';
  if (station.band !== 'mf') throw invalidInput(`${field}: ${station.id} is not a medium-wave station.`);
  if (mfOperation(station, period).emrpKw === 0) throw invalidInput(`${field}: ${station.id} is silent by night.`);
  if (!groundWave && !skyWave) throw invalidInput(`${field}: one of ground_wave and sky_wave is required.`);
  const rangeKm = groundWave ? GROUND_WAVE_RANGE_KM : SKY_WAVE_RANGE_KM;
  if (distanceFromMiddleKm(grid, station) > rangeKm) {
    throw invalidInput(`${field}: ${station.id} is more than ${rangeKm} km from the middle of the terrain.`);
  }
  return { station, period, groundWave, skyWave, offsetDb: within(message.offsetDb, OFFSET, `${field}.offset_db`) };
}

export function cellOf(message: Cell | undefined, grid: Grid): Cell {
  const cell = required(message, 'cell');
  if (!hasCell(grid, cell)) throw invalidInput(`cell (${cell.column}, ${cell.row}) is outside the grid.`);
  return cell;
}

export function windowOf(message: Window | undefined, grid: Grid): Window {
  const window = intersectWindows(required(message, 'window'), wholeWindow(grid));
  if (cellCount(window) === 0) throw invalidInput('window has no cell of the grid.');
  return window;
}

export function waveBlocksOf(request: messages.SumWavesRequest, grid: Grid): BlockPart[] {
  const blocks = atMost(request.blocks, REGION_BLOCKS ** 2, 'blocks').map((message, i) => {
    const block = required(message.block, `blocks[${i}].block`);
    if (!hasCell(grid, blockWindow(block))) throw invalidInput(`blocks[${i}] is outside the grid.`);
    return { block, offsets: offsetsOf(message.offsets, `blocks[${i}].offsets`) };
  });
  if (blocks.length === 0) throw invalidInput('blocks is empty.');
  const apart = (a: Cell, b: Cell): number => Math.max(Math.abs(a.column - b.column), Math.abs(a.row - b.row));
  const gaps = blocks.flatMap(({ block }, i) => blocks.slice(0, i).map((other) => apart(block, other.block)));
  if (gaps.some((gap) => gap === 0 || gap >= REGION_BLOCKS)) {
    throw invalidInput(`blocks must differ, and lie within a square of ${REGION_BLOCKS} × ${REGION_BLOCKS} blocks.`);
  }
  return blocks;
}
