import { invalidInput } from '@doseg/fault';
import type { Position } from 'geojson';
import { featurePlace, toPairs } from './feature';

export interface Line {
  /** The index of its feature, for messages. */
  readonly feature: number;
  /** At least two, and no two in a row alike. */
  readonly points: Position[];
}

const ADVICE = 'Mend the lines in a GIS, or save the area as polygons.';

/** The closed rings that some lines make. Lines that leave a gap, branch or repeat are refused. */
export async function joinLines(lines: readonly Line[], fileName: string): Promise<Float64Array[]> {
  const groups = linesByRing(lines, fileName);
  const { polygonize } = await import('@turf/turf');
  // A ring at a time: given several, turf returns a hole as two more polygons.
  return groups.map((group) => {
    const coordinates = group.map(({ points }) => points);
    const { features } = polygonize({ type: 'MultiLineString', coordinates });
    if (features.length === 1) return toPairs(features[0].geometry.coordinates[0]);
    throw invalidInput(`${featurePlace(fileName, group[0].feature)}: its line runs back over itself. ${ADVICE}`);
  });
}

/** Two segments must meet at every point. turf would drop a loose line silently, or overflow the stack on a long one. */
function linesByRing(lines: readonly Line[], fileName: string): Line[][] {
  const meeting = new Map<string, Line[]>();
  for (const line of lines) {
    line.points.forEach((point, i) => {
      const place = point.join(', ');
      const segments = i === 0 || i === line.points.length - 1 ? [line] : [line, line];
      const met = [...(meeting.get(place) ?? []), ...segments];
      if (met.length > 2) {
        const fault = `the lines branch or repeat at ${place}, so it is not certain which side is inside`;
        throw invalidInput(`${featurePlace(fileName, line.feature)}: ${fault}. ${ADVICE}`);
      }
      meeting.set(place, met);
    });
  }
  for (const [place, met] of meeting) {
    if (met.length === 2) continue;
    const fault = `the lines do not close: one ends at ${place}, where no other does`;
    throw invalidInput(`${featurePlace(fileName, met[0].feature)}: ${fault}. ${ADVICE}`);
  }
  const left = new Set(lines);
  const rings: Line[][] = [];
  for (const first of left) {
    const ring = new Set([first]);
    for (const line of ring) {
      left.delete(line);
      const ends = [line.points[0], line.points[line.points.length - 1]];
      for (const next of ends.flatMap((end) => meeting.get(end.join(', ')) ?? [])) ring.add(next);
    }
    rings.push([...ring]);
  }
  return rings;
}
