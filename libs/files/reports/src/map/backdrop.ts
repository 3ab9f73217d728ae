import type { DatasetInfo, Outlines } from '@doseg/api';
import type { Judged, VerdictRaster } from '@doseg/evaluation';
import { type GridPoint, toGridPoint } from '@doseg/grid';
import { type Ground, type GroundSource, readGround } from './ground';
import { chooseView } from './view';

/** The part of the country that a map shows. It needs the verdicts, but no contour. */
export interface Backdrop {
  readonly view: ReturnType<typeof chooseView>;
  readonly ground: Ground;
  readonly outlines: Outlines;
}

/** The view holds the site, and any other points given. */
export function readBackdrop(
  { scenario, dataset, judgement }: Judged,
  source: GroundSource,
  points: readonly GridPoint[] = [],
  closeUp = false,
): Promise<Backdrop> {
  return backdropAround(judgement, [toGridPoint(scenario.wanted), ...points], dataset, source, closeUp);
}

export async function backdropAround(
  raster: VerdictRaster,
  points: readonly GridPoint[],
  dataset: DatasetInfo,
  source: GroundSource,
  closeUp = false,
): Promise<Backdrop> {
  const view = chooseView(raster, points, closeUp);
  const [ground, outlines] = await Promise.all([readGround(source, dataset, view), source.outlines(dataset.id)]);
  return { view, ground, outlines };
}
