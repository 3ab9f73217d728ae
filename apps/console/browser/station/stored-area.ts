import type { Extent } from 'ol/extent';
import type { AreaView, StatusView, StoredAreaView } from '../../src/views';
import { areaExtent } from '../map/extents';
import { type Sending, requestJson, unpacked } from '../state/request';

/** Names a stored area in an address. */
export type AreaName = { readonly evaluation: number } | { readonly determination: number | string };

/** An area with its verdicts inflated. */
export type Opened<View extends AreaView> = View & { readonly cells: Uint8Array; readonly extent: Extent };

export type StoredArea = Opened<StoredAreaView> & { readonly limiterCells: Uint16Array };

export async function opened<View extends AreaView>(view: View): Promise<Opened<View>> {
  const cells = new Uint8Array(await unpacked(view.verdicts));
  return { ...view, cells, extent: areaExtent(view.summary.parameters, view.grid, cells) };
}

export async function loadArea(address: string, sending: Sending): Promise<StoredArea> {
  const view = await requestJson<StoredAreaView>(address, sending);
  const [area, limiters] = await Promise.all([opened(view), unpacked(view.limiters)]);
  return { ...area, limiterCells: new Uint16Array(limiters) };
}

/** The determination that the address asks for, else the latest evaluation, else what an ended station last had. */
export function areaNameOf(status: StatusView | undefined, determination: string | undefined): AreaName | undefined {
  if (determination !== undefined) return { determination };
  if (status?.evaluation) return { evaluation: status.evaluation.id };
  return status?.determination && { determination: status.determination.id };
}

/** The name of the area that is shown, which may lag behind the register for a moment. */
export function nameOf({ evaluation, determination }: StoredAreaView): AreaName {
  return determination ? { determination: determination.id } : { evaluation: evaluation.id };
}
