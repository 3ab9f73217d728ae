// How far below the requested maximum each of 36 azimuths must lie, and why.
import { type FmStation, type Station, byId, valueAtAzimuth } from '@doseg/act';
import type { Position } from '@doseg/grid';

const AZIMUTH_STEP_DEG = 10;
export const AZIMUTHS_DEG = Array.from({ length: 360 / AZIMUTH_STEP_DEG }, (_, i) => i * AZIMUTH_STEP_DEG);

const STEPS_PER_DB = 10;
/** In steps. More than floating point loses, so that it never decides on which side of a step a value falls. */
const NOISE = 1e-6;

/** A place at which another station limits the power. */
export interface Constraint {
  readonly kind: 'protected-cell' | 'coordination';
  readonly station: Station;
  readonly place: Position;
  readonly distanceKm: number;
  /** From true north. Absent when the place takes the pattern's maximum, and so limits every azimuth. */
  readonly azimuthDeg?: number;
  /** The requested maximum e.r.p. less the allowance. */
  readonly cutDb: number;
}

export interface Cut {
  readonly azimuthDeg: number;
  /** From the requested maximum, in whole steps of 0.1 dB. */
  readonly cutDb: number;
  readonly limit: Constraint['kind'] | 'request' | 'deepest-null';
  readonly constraint?: Constraint;
}

/** The indices of the azimuths on either side. The pattern is linear in dB between them, so if both are low enough, it is. */
export function azimuthsAround(azimuthDeg: number): [before: number, after: number] {
  const before = Math.floor(azimuthDeg / AZIMUTH_STEP_DEG) % AZIMUTHS_DEG.length;
  return [before, (before + 1) % AZIMUTHS_DEG.length];
}

/** The least cuts that keep to the request, to every constraint and to the deepest null. */
export function leastCuts(requested: FmStation, constraints: readonly Constraint[], deepestNullDb: number): Cut[] {
  const strictestFirst = constraints.toSorted(
    (a, b) => b.cutDb - a.cutDb || byId(a.station, b.station) || a.distanceKm - b.distanceKm,
  );
  const needs = AZIMUTHS_DEG.map((azimuthDeg, i) => {
    const requestedDb = valueAtAzimuth(requested.attenuationDb, azimuthDeg);
    const near = strictestFirst.filter((each) => each.azimuthDeg === undefined || isBeside(each.azimuthDeg, i));
    const constraint = near.length > 0 && near[0].cutDb > requestedDb ? near[0] : undefined;
    const steps = near.reduce((most, each) => Math.max(most, stepsFor(each)), stepsToReach(requestedDb));
    return { azimuthDeg, constraint, exactDb: constraint?.cutDb ?? requestedDb, steps };
  });

  const nullFloorDb = Math.max(...needs.map(({ exactDb }) => exactDb)) - deepestNullDb;
  const nullFloorSteps =
    Math.max(...needs.map(({ steps }) => steps)) - Math.floor(deepestNullDb * STEPS_PER_DB + NOISE);
  return needs.map(({ azimuthDeg, constraint, exactDb, steps }) => {
    const cutDb = Math.max(steps, nullFloorSteps) / STEPS_PER_DB;
    if ((nullFloorDb - exactDb) * STEPS_PER_DB > NOISE) return { azimuthDeg, cutDb, limit: 'deepest-null' };
    return { azimuthDeg, cutDb, limit: constraint?.kind ?? 'request', constraint };
  });
}

/** The request with these cuts: the least of them is taken from its power, and the rest is its pattern. */
export function cutStation(requested: FmStation, cuts: readonly Cut[]): FmStation {
  const leastDb = Math.min(...cuts.map(({ cutDb }) => cutDb));
  const attenuationDb = cuts.map(({ cutDb }) => Math.round((cutDb - leastDb) * STEPS_PER_DB) / STEPS_PER_DB);
  return {
    ...requested,
    erpKw: leastDb === 0 ? requested.erpKw : downToSixDigits(requested.erpKw * 10 ** (-leastDb / 10)),
    attenuationDb: attenuationDb.some((lossDb) => lossDb > 0) ? attenuationDb : [],
  };
}

export function erpDbwTowards({ erpKw, attenuationDb }: FmStation, azimuthDeg: number): number {
  return 10 * Math.log10(1000 * erpKw) - valueAtAzimuth(attenuationDb, azimuthDeg);
}

function isBeside(azimuthDeg: number, index: number): boolean {
  return azimuthsAround(azimuthDeg).includes(index);
}

/** Article 4(1) needs the ratio to be exceeded, so a cell's allowance must not be reached. GE84's limit may be. */
function stepsFor({ kind, cutDb }: Constraint): number {
  return kind === 'protected-cell' ? Math.floor(cutDb * STEPS_PER_DB + NOISE) + 1 : stepsToReach(cutDb);
}

function stepsToReach(cutDb: number): number {
  return Math.max(0, Math.ceil(cutDb * STEPS_PER_DB - NOISE));
}

function downToSixDigits(value: number): number {
  const scale = 10 ** (5 - Math.floor(Math.log10(value)));
  return Number((Math.floor(value * scale + NOISE) / scale).toPrecision(6));
}
