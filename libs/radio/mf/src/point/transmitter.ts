import {
  type GroundBasis,
  type GroundWaveExplanation,
  type MfFieldExplanation,
  type NightOperation,
  type SkyWaveExplanation,
  mfOperation,
  powerSumDbuvm,
  valueAtAzimuth,
} from '@doseg/act';
import type { Cell } from '@doseg/grid';
import { losslessFieldDbuvm } from '@doseg/p368';
import { ASSUMED_LAND, SEA } from './ground-code';
import { type GroundCurves, groundCurves } from './ground-curves';
import { pathAttenuation, runLengthKm } from './path-attenuation';
import { STEPS_PER_KM, azimuthDeg } from './path-plane';
import { groundRuns, pathTo } from './path-sections';
import { type Site, siteOf } from './site';
import { SkyWave, slantDistanceKm } from './sky-wave';
import type { MfSetting, MfSource } from './source';

/** The plain calculation: one source's field at one cell, with every step. */
export class Transmitter {
  readonly site: Site;
  readonly curves: GroundCurves;
  readonly operation: NightOperation;
  readonly #setting: MfSetting;
  readonly #source: MfSource;
  readonly #skyWave: SkyWave;
  readonly #powerDbkw: number;

  constructor(setting: MfSetting, source: MfSource) {
    const { station } = source;
    const { choices, figures } = setting.method;
    this.site = siteOf(setting.grid, station);
    this.curves = groundCurves(station.frequencyHz, choices);
    this.operation = mfOperation(station, source.period);
    this.#setting = setting;
    this.#source = source;
    this.#skyWave = new SkyWave(figures.mfSkyWave.constantDbuvm, station.frequencyHz, station.mastHeightM);
    this.#powerDbkw = 10 * Math.log10(this.operation.emrpKw);
  }

  explain({ column, row }: Cell): MfFieldExplanation {
    const groundWave = this.#source.groundWave ? this.groundWaveAt(column + 0.5, row + 0.5) : undefined;
    const skyWave = this.#source.skyWave ? this.skyWaveAt(column + 0.5, row + 0.5) : undefined;
    const fieldsDbuvm = [groundWave, skyWave].flatMap((wave) => wave?.fieldDbuvm ?? []);
    const fieldDbuvm = fieldsDbuvm.length === 1 ? fieldsDbuvm[0] : powerSumDbuvm(fieldsDbuvm);
    return { fieldDbuvm, emrpKw: this.operation.emrpKw, groundWave, skyWave };
  }

  groundWaveAt(column: number, row: number): GroundWaveExplanation {
    const plane = this.site.groundPlane;
    const path = pathTo(plane.xOf(column, row), plane.yOf(column, row));
    const runs = groundRuns(this.#setting.map, plane, path);
    const { forwardDb, reverseDb, meanDb } = pathAttenuation(this.curves, runs, path.length);

    const distanceKm = path.length / STEPS_PER_KM;
    const azimuth = azimuthDeg(plane, path.east, path.north);
    const patternLossDb = valueAtAzimuth(this.operation.attenuationDb, azimuth);
    const losslessDbuvm = losslessFieldDbuvm(this.operation.emrpKw, distanceKm) - patternLossDb;
    return {
      fieldDbuvm: losslessDbuvm + meanDb,
      distanceKm,
      azimuthDeg: azimuth,
      geodesic: plane.geodesic,
      patternLossDb,
      losslessDbuvm,
      forwardDbuvm: losslessDbuvm + forwardDb,
      reverseDbuvm: losslessDbuvm + reverseDb,
      sectionCount: runs.length,
      sections: runs.map(({ code }, index) => {
        const { conductivityMsPerM, permittivity } = this.curves.ground(code);
        return {
          lengthKm: runLengthKm(runs, index, path.length),
          conductivityMsPerM,
          permittivity,
          basis: basisOf(code),
        };
      }),
    };
  }

  skyWaveAt(column: number, row: number): SkyWaveExplanation {
    const plane = this.site.skyPlane;
    const path = pathTo(plane.xOf(column, row), plane.yOf(column, row));
    const distanceKm = path.length / STEPS_PER_KM;
    const azimuth = azimuthDeg(plane, path.east, path.north);
    const patternLossDb = valueAtAzimuth(this.operation.attenuationDb, azimuth);
    const heightKm = this.#skyWave.reflectionHeightKm(distanceKm);
    const verticalPatternDb = this.#skyWave.verticalPatternDb(distanceKm, heightKm);
    const geomagneticLatitudeDeg = this.site.midpoints.at(column, row, 0);
    const radiatedDb = this.#powerDbkw - patternLossDb + verticalPatternDb;
    return {
      fieldDbuvm: radiatedDb + this.#skyWave.fieldDbuvm(distanceKm, heightKm, geomagneticLatitudeDeg),
      distanceKm,
      azimuthDeg: azimuth,
      patternLossDb,
      reflectionHeightKm: heightKm,
      slantDistanceKm: slantDistanceKm(distanceKm, heightKm),
      verticalPatternDb,
      geomagneticLatitudeDeg,
    };
  }
}

function basisOf(code: number): GroundBasis {
  return code === SEA ? 'sea' : code === ASSUMED_LAND ? 'assumed' : 'map';
}

export function crossesAssumedLand({ groundWave }: MfFieldExplanation): boolean {
  return groundWave?.sections.some(({ basis }) => basis === 'assumed') ?? false;
}
