// The area calculation: the power sum of some sources in many cells.
import { levelOf, powerOf, valueAtAzimuth } from '@doseg/act';
import { losslessFieldDbuvm } from '@doseg/p368';
import { tilesUnderPaths } from '../point/fan-tiles';
import { type PathPlane, STEPS_PER_KM, azimuthDeg } from '../point/path-plane';
import type { MfSetting, MfSource } from '../point/source';
import { Transmitter, crossesAssumedLand } from '../point/transmitter';
import { type CellSet, type Fan, fanTo } from './fan';
import { overOneGround, sweepGround } from './ground-sweep';

/** A field from the sweep differs from the plain calculation by at most this. */
export const SWEEP_TOLERANCE_DB = 0.03;

/** Sources summed so far, by cell. */
export interface FieldSum {
  /** In (µV/m)² while sources are added; `finishSum` turns them into dB(µV/m). */
  readonly values: Float64Array;
  readonly greatestPowers: Float64Array;
  /** The index of the source with the greatest power; the first of equals. */
  readonly strongest: Uint16Array;
}

/** In shared memory, so that one thread after another can add to it. */
export function emptySum(cells: number): FieldSum {
  return {
    values: new Float64Array(new SharedArrayBuffer(8 * cells)),
    greatestPowers: new Float64Array(new SharedArrayBuffer(8 * cells)),
    strongest: new Uint16Array(new SharedArrayBuffer(2 * cells)),
  };
}

/** A view of some of a sum's cells. */
export function sliceOfSum({ values, greatestPowers, strongest }: FieldSum, start: number, end: number): FieldSum {
  return {
    values: values.subarray(start, end),
    greatestPowers: greatestPowers.subarray(start, end),
    strongest: strongest.subarray(start, end),
  };
}

export function addToSum({ values, greatestPowers, strongest }: FieldSum, powers: Float64Array, index: number): void {
  // Reading memory that was never written would cost a second page fault.
  if (index === 0) {
    for (let i = 0; i < powers.length; i++) values[i] = greatestPowers[i] = powers[i];
    return;
  }
  for (let i = 0; i < powers.length; i++) {
    values[i] += powers[i];
    if (powers[i] > greatestPowers[i]) {
      greatestPowers[i] = powers[i];
      strongest[i] = index;
    }
  }
}

export function finishSum({ values }: FieldSum): void {
  for (let i = 0; i < values.length; i++) values[i] = levelOf(values[i]);
}

/** One source's field plus its offset in each cell, in (µV/m)². */
export interface SourcePowers {
  readonly powers: Float64Array;
  readonly crossesAssumedLand: boolean;
}

/** By the plain calculation. */
export function exactPowers(setting: MfSetting, source: MfSource, { window, offsets }: CellSet): SourcePowers {
  const transmitter = new Transmitter(setting, source);
  let assumed = false;
  const powers = Float64Array.from(offsets, (offset) => {
    const column = window.column + (offset % window.columns);
    const field = transmitter.explain({ column, row: window.row + Math.floor(offset / window.columns) });
    assumed ||= crossesAssumedLand(field);
    return powerOf(field.fieldDbuvm + source.offsetDb);
  });
  return { powers, crossesAssumedLand: assumed };
}

/** Within `SWEEP_TOLERANCE_DB` of that, and many times faster. The powers are valid until the next call. */
export function sweptPowers(setting: MfSetting, source: MfSource, cells: CellSet): SourcePowers {
  const transmitter = new Transmitter(setting, source);
  const sum = source.groundWave
    ? groundWavePowers(setting, transmitter, source.offsetDb, cells)
    : { powers: new Float64Array(cells.offsets.length), crossesAssumedLand: false };
  if (source.skyWave) addSkyWave(sum.powers, transmitter, source.offsetDb, cells);
  return sum;
}

function groundWavePowers(
  { map }: MfSetting,
  transmitter: Transmitter,
  offsetDb: number,
  cells: CellSet,
): SourcePowers {
  const { curves, operation, site } = transmitter;
  const fan = fanTo(site.groundPlane, cells);
  const code = map.uniformCode(tilesUnderPaths(site.groundPlane, cells.window));
  const { attenuationsDb: values, crossesAssumedLand } =
    code === undefined ? sweepGround(map, site.groundPlane, curves, fan) : overOneGround(code, curves, fan);
  if (operation.attenuationDb.length > 0)
    applyPattern(values, Float64Array.from(operation.attenuationDb), site.groundPlane, fan);
  toPowers(values, fan.lengths, losslessFieldDbuvm(operation.emrpKw, 1 / STEPS_PER_KM) + offsetDb);
  return { powers: values, crossesAssumedLand };
}

function applyPattern(
  attenuationsDb: Float64Array,
  patternDb: Float64Array,
  plane: PathPlane,
  { easts, norths }: Fan,
): void {
  for (let i = 0; i < attenuationsDb.length; i++)
    attenuationsDb[i] -= valueAtAzimuth(patternDb, azimuthDeg(plane, easts[i], norths[i]));
}

function toPowers(values: Float64Array, lengths: Float64Array, atOneStepDbuvm: number): void {
  for (let i = 0; i < values.length; i++) values[i] = powerOf(atOneStepDbuvm + values[i]) / (lengths[i] * lengths[i]);
}

function addSkyWave(
  powers: Float64Array,
  transmitter: Transmitter,
  offsetDb: number,
  { window, offsets }: CellSet,
): void {
  for (let i = 0; i < offsets.length; i++) {
    const column = window.column + (offsets[i] % window.columns) + 0.5;
    const row = window.row + Math.floor(offsets[i] / window.columns) + 0.5;
    powers[i] += powerOf(transmitter.skyWaveAt(column, row).fieldDbuvm + offsetDb);
  }
}
