// The ways in which the map can show a result.
import type { Shape } from '../../../src/views';
import type { Patch } from '../../../src/what-if/views';
import { ringsExtent } from '../../map/extents';
import { verdictPicture } from '../../map/pictures';
import type { Scene } from '../../map/scene';
import type { Outcome, Proposed } from './outcomes';

export type DrawingName = 'proposal' | 'change' | 'legal' | 'others' | 'others-legal';
export type Drawing = Pick<Scene, 'picture' | 'lost' | 'gained' | 'determined'> & { readonly extent: number[] };

const joined = (patches: readonly (Patch | undefined)[]): Shape => patches.flatMap((patch) => patch?.shape ?? []);

/** Those that have something to show. `own` is the station that is looked at. */
export function drawingNames({ affected }: Outcome, own: Proposed | undefined): DrawingName[] {
  const has = {
    proposal: own,
    change: own?.change,
    legal: own?.legal,
    others: affected.length > 0 || !own,
    'others-legal': affected.some(({ legalLost }) => legalLost?.areaKm2),
  };
  return (Object.keys(has) as DrawingName[]).filter((name) => has[name]);
}

export function drawingOf(name: DrawingName, { affected }: Outcome, own: Proposed | undefined): Drawing {
  if (own && !name.startsWith('others')) {
    const { area, change, legal } = own;
    const { extent } = area;
    if (name === 'change') return { lost: change?.lost.shape, gained: change?.gained.shape, extent };
    if (name === 'proposal') return { picture: verdictPicture(area.grid, area.cells), extent };
    return { lost: legal?.givenUp.shape, gained: legal?.outside.shape, determined: legal?.area, extent };
  }
  const lost = joined(affected.map((station) => (name === 'others' ? station.lost : station.legalLost)));
  const gained = name === 'others' ? joined(affected.map((station) => station.gained)) : [];
  return { lost, gained, extent: ringsExtent([...lost, ...gained].flat()) };
}
