// The plain calculation of one station's field at one cell. Every shortcut is held against it.
import { type FieldExplanation, type FieldStep, valueAtAzimuth } from '@doseg/act';
import type { Cell } from '@doseg/grid';
import { Curves, type PathInputs, RECEIVER_RANGE_KM, type SeaType, horizonOf, predictFieldDbuvm } from '@doseg/p1546';
import { groundAtM } from './elevation';
import { sampleProfile } from './profile';
import { type Ray, countSeaSteps } from './sea';
import { CELLS_PER_KM, type Ground, type Transmitter, riseM, trueAzimuthDeg } from './transmitter';
import { type Target, type TransmitterSide, sideWithoutTerrain, transmitterSide } from './transmitter-side';

/** The choices that a field depends on. */
export interface FieldChoices {
  readonly receiverHeightM: number;
  readonly seaType: SeaType;
}

type Path = Omit<FieldExplanation, 'fieldDbuvm' | 'steps'> & { readonly riseM: number };

/** One transmitter's field for one share of the time. Cells must have terrain and lie within 1,000 km. */
export class PlainField {
  readonly curves: Curves;

  constructor(
    readonly ground: Ground,
    readonly transmitter: Transmitter,
    timePercent: number,
    readonly choices: FieldChoices,
  ) {
    this.curves = new Curves(transmitter.station.frequencyHz / 1e6, timePercent, choices.seaType);
  }

  fieldDbuvm(cell: Cell): number {
    const path = this.#pathTo(cell);
    return predictFieldDbuvm(this.#inputsOf(path), undefined, this.curves) - this.#attenuationDb(path);
  }

  /** The field and θtca, without the cost of recording the steps. */
  fieldAndAngle(cell: Cell): Pick<FieldExplanation, 'fieldDbuvm' | 'clearanceAngleDeg'> {
    const path = this.#pathTo(cell);
    const fieldDbuvm = predictFieldDbuvm(this.#inputsOf(path), undefined, this.curves) - this.#attenuationDb(path);
    return { fieldDbuvm, clearanceAngleDeg: path.clearanceAngleDeg };
  }

  explain(cell: Cell): FieldExplanation {
    const path = this.#pathTo(cell);
    const steps: FieldStep[] = [];
    const record = (name: string, fieldDbuvm: number): void => {
      steps.push({ name, changeDb: fieldDbuvm - (steps.at(-1)?.fieldDbuvm ?? 0), fieldDbuvm });
    };
    const fieldDbuvm = predictFieldDbuvm(this.#inputsOf(path), record, this.curves) - this.#attenuationDb(path);
    record('pattern', fieldDbuvm);
    const { riseM, ...described } = path;
    return { fieldDbuvm, ...described, steps };
  }

  /** A caller that knows every sample to be missing passes false, and then none is read. */
  transmitterSide(cell: Cell, hasAnyTerrain: boolean): TransmitterSide {
    const { outwards, target } = this.#lineTo(cell);
    return hasAnyTerrain
      ? transmitterSide(this.ground.elevation, this.transmitter, outwards, target)
      : sideWithoutTerrain(this.transmitter, target);
  }

  #lineTo({ column, row }: Cell): { cells: number; outwards: Ray; target: Target } {
    const { x, y } = this.transmitter;
    const cells = Math.sqrt((column - x) ** 2 + (row - y) ** 2);
    const east = cells === 0 ? 0 : (column - x) / cells;
    const south = cells === 0 ? -1 : (row - y) / cells;
    const target = {
      distanceKm: cells / CELLS_PER_KM,
      azimuthDeg: trueAzimuthDeg(this.transmitter, east, south),
      groundM: groundAtM(this.ground.elevation, column, row),
    };
    return { cells, outwards: { x, y, east, south }, target };
  }

  #pathTo(cell: Cell): Path {
    const { ground, transmitter, choices } = this;
    const { cells, outwards, target } = this.#lineTo(cell);
    const { distanceKm, azimuthDeg, groundM } = target;
    const back = { x: cell.column, y: cell.row, east: -outwards.east, south: -outwards.south };
    const side = transmitterSide(ground.elevation, transmitter, outwards, target);
    const profile = sampleProfile(
      ground.elevation,
      back,
      Math.min(Math.floor(cells), RECEIVER_RANGE_KM * CELLS_PER_KM),
    );
    const horizon = horizonOf(profile, groundM + choices.receiverHeightM, RECEIVER_RANGE_KM);
    return {
      distanceKm,
      seaKm: countSeaSteps(ground.sea, outwards, Math.floor(cells)) / CELLS_PER_KM,
      azimuthDeg,
      transmitterGroundM: Number.isNaN(transmitter.groundM) ? undefined : transmitter.groundM,
      h1M: side.h1M,
      h1Basis: side.h1Basis,
      transmitterAngleDeg: side.angleDeg,
      clearanceAngleDeg: horizon?.angleDeg ?? 0,
      obstacleKm: horizon?.distanceKm ?? 0,
      riseM: riseM(transmitter, groundM, choices.receiverHeightM),
    };
  }

  #inputsOf(path: Path): PathInputs {
    return {
      frequencyMhz: this.curves.frequencyMhz,
      timePercent: this.curves.timePercent,
      erpKw: this.transmitter.station.erpKw,
      distanceKm: path.distanceKm,
      seaKm: path.seaKm,
      seaType: this.choices.seaType,
      h1M: path.h1M,
      receiverHeightM: this.choices.receiverHeightM,
      receiverArea: 'rural',
      clearanceAngleDeg: path.clearanceAngleDeg,
      scatterAnglesDeg: path.transmitterAngleDeg + path.clearanceAngleDeg,
      riseM: path.riseM,
    };
  }

  #attenuationDb({ azimuthDeg }: Path): number {
    return valueAtAzimuth(this.transmitter.station.attenuationDb, azimuthDeg);
  }
}
