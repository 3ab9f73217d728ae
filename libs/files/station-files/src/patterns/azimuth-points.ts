import { roundedDb } from '@doseg/act';
import { invalidInput } from '@doseg/fault';

export interface Point {
  readonly azimuthDeg: number;
  readonly value: number;
}

/** As fine as a tenth of a degree. */
const MAX_POINTS = 3600;

/** A file's points, clockwise from north and each azimuth once. They must go right round. */
export function inClockwiseOrder(written: readonly Point[], fileName: string): Point[] {
  const byAzimuth = new Map<number, number>();
  for (const { azimuthDeg, value } of written) {
    const azimuth = ((azimuthDeg % 360) + 360) % 360;
    if (!byAzimuth.has(azimuth)) byAzimuth.set(azimuth, value);
    else if (Math.abs(azimuthDeg - written[0].azimuthDeg) !== 360 && byAzimuth.get(azimuth) !== value) {
      throw invalidInput(`${fileName}: the azimuth ${azimuthDeg}° has two values.`);
    }
  }
  if (byAzimuth.size < 4) throw invalidInput(`${fileName}: it has too few azimuths to be a pattern.`);
  if (byAzimuth.size > MAX_POINTS) throw invalidInput(`${fileName}: it has more than ${MAX_POINTS} azimuths.`);
  const azimuths = written.map(({ azimuthDeg }) => azimuthDeg).sort((a, b) => a - b);
  const [first, last] = [azimuths[0], azimuths[azimuths.length - 1]];
  const widestStep = azimuths.reduce((most, azimuth, i) => Math.max(most, i && azimuth - azimuths[i - 1]), 0);
  if (first + 360 - last > 2 * widestStep) {
    throw invalidInput(`${fileName}: its azimuths run only from ${first}° to ${last}°. It may be cut short.`);
  }
  return [...byAzimuth].sort(([a], [b]) => a - b).map(([azimuthDeg, value]) => ({ azimuthDeg, value }));
}

/** One value a degree, or two where the azimuths are finer; linear in dB between them. */
export function atEqualSteps(azimuthsDeg: readonly number[], lossesDb: readonly number[]): number[] {
  const last = azimuthsDeg.length - 1;
  const azimuths = [azimuthsDeg[last] - 360, ...azimuthsDeg, azimuthsDeg[0] + 360];
  const losses = [lossesDb[last], ...lossesDb, lossesDb[0]];
  const count = azimuthsDeg.every(Number.isInteger) ? 360 : 720;
  let next = 1;
  return Array.from({ length: count }, (_, i) => {
    const azimuth = (360 * i) / count;
    while (azimuths[next] <= azimuth) next++;
    const share = (azimuth - azimuths[next - 1]) / (azimuths[next] - azimuths[next - 1]);
    return roundedDb(losses[next - 1] + (losses[next] - losses[next - 1]) * share);
  });
}
