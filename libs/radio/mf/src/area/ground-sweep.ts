// The ground wave in many cells at once. A ray turns through the cells in the order of their azimuths, and only those
// of its steps are updated that pass onto other ground. Each cell so has exactly the sections of its own path, and the
// work grows with the area swept, not with the number of sections.
import { type CurveTable, tablePosition } from '../point/curve-table';
import { ASSUMED_LAND } from '../point/ground-code';
import type { GroundCurves } from '../point/ground-curves';
import type { GroundMap } from '../point/ground-map';
import type { PathPlane } from '../point/path-plane';
import { stepsOf } from '../point/path-sections';
import { sortedIndices } from './bucket-sort';
import { type Fan, pseudoAnglesOf } from './fan';
import { GroundChanges } from './ground-changes';
import { MillingtonRay } from './millington-ray';
import { ScratchArray } from './scratch-array';

export interface FanAttenuation {
  /** One for each path of the fan, valid until the next sweep. */
  readonly attenuationsDb: Float64Array;
  readonly crossesAssumedLand: boolean;
}

const ATTENUATIONS = new ScratchArray(Float64Array);

/** For a fan that lies on one ground, which needs no order and no sums. */
export function overOneGround(code: number, curves: GroundCurves, { lengths }: Fan): FanAttenuation {
  const attenuationsDb = ATTENUATIONS.take(lengths.length);
  readTable(curves.table(code), lengths, attenuationsDb);
  return { attenuationsDb, crossesAssumedLand: code === ASSUMED_LAND };
}

function readTable(table: CurveTable, lengths: Float64Array, attenuationsDb: Float64Array): void {
  for (let i = 0; i < lengths.length; i++) attenuationsDb[i] = table.at(tablePosition(lengths[i]));
}

export function sweepGround(map: GroundMap, plane: PathPlane, curves: GroundCurves, fan: Fan): FanAttenuation {
  const pseudoAngles = pseudoAnglesOf(fan);
  const order = sortedIndices(pseudoAngles);
  const changes = new GroundChanges(map, plane, { pseudoAngles, order, ...fan }, stepsOf(fan.longest));
  const ray = new MillingtonRay(curves, changes.initial, fan.shortest);
  const attenuationsDb = ATTENUATIONS.take(order.length);
  return { attenuationsDb, crossesAssumedLand: turnRay(ray, changes, order, fan.lengths, attenuationsDb) };
}

/** Fills in the attenuations, and says whether any path crosses assumed land. */
function turnRay(
  ray: MillingtonRay,
  changes: GroundChanges,
  order: Uint32Array,
  lengths: Float64Array,
  attenuationsDb: Float64Array,
): boolean {
  let crossesAssumedLand = false;
  for (let direction = 0; direction < order.length; direction++) {
    const path = order[direction];
    changes.turn(ray, direction);
    attenuationsDb[path] = ray.attenuationDb(lengths[path]);
    crossesAssumedLand ||= ray.crossesAssumedLand(lengths[path]);
  }
  return crossesAssumedLand;
}
