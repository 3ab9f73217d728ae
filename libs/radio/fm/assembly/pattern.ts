// The selected signal's antenna pattern: attenuation at equal steps from true north, linear between them.
import { gridAzimuthDeg } from './bearing';
import { Field } from './layout';
import { between, lesser } from './numbers';
import { Sector } from './sector';
import { SIGNAL } from './signal';

export function attenuationDb(bearing: f64): f64 {
  const points = SIGNAL[Field.PatternPoints];
  if (points === 0) return 0;
  const turns = turnsOf(bearing);
  const place = (turns - floor(turns)) * points;
  const before = min(i32(place), i32(points) - 1);
  return between(SIGNAL[Field.Pattern + before], SIGNAL[Field.Pattern + before + 1], place - before);
}

export function leastAttenuationDb(sector: Sector): f64 {
  const points = i32(SIGNAL[Field.PatternPoints]);
  if (points === 0) return 0;
  let leastDb = lesser(attenuationDb(sector.first), attenuationDb(sector.last));
  const last = turnsOf(sector.last) * points;
  for (let point = i32(ceil(turnsOf(sector.first) * points)); point <= last; point++) {
    leastDb = lesser(leastDb, SIGNAL[Field.Pattern + ((point + points) % points)]);
  }
  return leastDb;
}

/** From true north. */
function turnsOf(bearing: f64): f64 {
  return (gridAzimuthDeg(bearing) + SIGNAL[Field.ConvergenceDeg]) * (1.0 / 360);
}
