import { type MfProtection, type MfStation, mfMinimumDbuvm, mfOperation, mfPeriod, mfProtection } from '@doseg/act';
import { invalidInput } from '@doseg/fault';
import { CELL_M } from '@doseg/grid';
import { GROUND_WAVE_RANGE_KM, type MfSource, SKY_WAVE_RANGE_KM, distanceFromMiddleKm } from '@doseg/mf';
import { pathFieldDbuvm } from '@doseg/p368';
import type { Case } from '../case';

/** A nuisance this far below the minimum field raises the usable field by 0.0004 dB. */
const NEGLIGIBLE_DB = 40;
const OPEN_SEA = { conductivityMsPerM: 5000, permittivity: 70 };

export interface Interferer extends MfSource {
  readonly protection: MfProtection;
  readonly spacingKhz: number;
}

export function isSilent(wanted: MfStation): boolean {
  return mfOperation(wanted, mfPeriod(wanted)).emrpKw === 0;
}

/** By night too the wanted signal is the ground wave alone. */
export function wantedSource(station: MfStation): MfSource {
  if (isSilent(station)) {
    throw invalidInput(`Station ${station.id} is silent by night, so it has no field then. Set its period to day.`);
  }
  return { station, period: mfPeriod(station), groundWave: true, skyWave: false, offsetDb: 0 };
}

/** The stations that count, each raised by its protection ratio. They are the same in every cell of the grid. */
export function countedInterferers({ dataset: { grid }, wanted, interferers, method }: Case<MfStation>): Interferer[] {
  const period = mfPeriod(wanted);
  const negligibleDbuvm = mfMinimumDbuvm(wanted, method) - NEGLIGIBLE_DB;
  const gridRadiusKm = (Math.hypot(grid.columns, grid.rows) * CELL_M) / 2000;

  return interferers.flatMap((station) => {
    const { emrpKw } = mfOperation(station, period);
    if (emrpKw === 0) return [];
    const protection = mfProtection(wanted, station, method);
    const distanceKm = distanceFromMiddleKm(grid, station);
    const link = { frequencyKhz: station.frequencyHz / 1000, refractivityN: method.choices.refractivityN };
    const overSea = [{ ...OPEN_SEA, lengthKm: Math.max(distanceKm - gridRadiusKm, 0.001) }];
    const groundWave =
      distanceKm <= GROUND_WAVE_RANGE_KM &&
      pathFieldDbuvm(link, emrpKw, overSea) + protection.ratioDb >= negligibleDbuvm;
    const skyWave = period === 'night' && distanceKm <= SKY_WAVE_RANGE_KM;
    if (!groundWave && !skyWave) return [];
    const spacingKhz = (station.frequencyHz - wanted.frequencyHz) / 1000;
    return { station, period, groundWave, skyWave, offsetDb: protection.ratioDb, protection, spacingKhz };
  });
}
