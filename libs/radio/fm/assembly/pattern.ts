// The selected signal's antenna pattern: attenuation at equal steps from true north, linear between them.
import { gridAzimuthDeg } from './bearing';
import { Slot } from './constants';
import { fastMin, interpolate, wholePart } from './numbers';
import { Sector } from './sector';
import { SIGNAL } from './signal';

export function attenuationDb(bearing: f64): f64 {
  const points = SIGNAL[Slot.PatternPoints];
  if (points === 0) return 0;
  const turns = turnsOf(bearing);
  const position = (turns - floor(turns)) * points;
  const before = min(wholePart(position), wholePart(points) - 1);
  return interpolate(SIGNAL[Slot.Pattern + before], SIGNAL[Slot.Pattern + before + 1], position - before);
}

export function leastAttenuationDb(sector: Sector): f64 {
  const points = i32(SIGNAL[Slot.PatternPoints]);
  if (points === 0) return 0;
  let leastDb = fastMin(attenuationDb(sector.first), attenuationDb(sector.last));
  const last = turnsOf(sector.last) * points;
  for (let point = i32(ceil(turnsOf(sector.first) * points)); point <= last; point++) {
    leastDb = fastMin(leastDb, SIGNAL[Slot.Pattern + ((point + points) % points)]);
  }
  return leastDb;
}

/** The azimuth from true north, in whole turns of 360°. */
function turnsOf(bearing: f64): f64 {
  return (gridAzimuthDeg(bearing) + SIGNAL[Slot.ConvergenceDeg]) * (1.0 / 360);
}
