import { type Raster, type Ring, toGridPoint } from '@doseg/grid';
import type { Language } from '@doseg/language';
import type { Evaluation, Summary } from '@doseg/pipeline';
import type { AreaDifference } from '@doseg/verdicts';
import { type Caption, type LineKind, captionOf } from './caption';
import { type Ground, type GroundSource, readGround } from './ground';
import { FRAME, contains } from './layout';
import type { NamedPixel } from './place-names';
import { type View, chooseView, cornersOfRings, toPaths, toPixel } from './view';

export interface MapOptions {
  readonly language: Language;
  /** Makes it a map of what was lost and gained. */
  readonly difference?: AreaDifference;
  /** Draws the generalised contour over the verdicts. */
  readonly contour?: boolean;
}

/** Everything on one map, as plain data that can be sent to another thread. */
export interface MapSheet {
  readonly view: View;
  readonly ground: Ground;
  readonly verdicts: Raster<Uint8Array>;
  readonly change?: { readonly lost: readonly Ring[]; readonly gained: readonly Ring[] };
  readonly lines: readonly { readonly kind: LineKind; readonly paths: readonly Float32Array[] }[];
  readonly site: NamedPixel;
  /** The most important first. */
  readonly places: readonly NamedPixel[];
  readonly caption: Caption;
}

/** On a wider map, municipal borders are only clutter. */
const MUNICIPALITIES_UP_TO_M_PER_PX = 90;
const MOST_PLACES_TRIED = 300;

/** Chooses what a map shows, and fetches it. `drawMap` does the heavy part. */
export async function planMap(
  evaluation: Evaluation,
  summary: Summary,
  source: GroundSource,
  { language, difference, contour = false }: MapOptions,
): Promise<MapSheet> {
  const { scenario, dataset, judgement, area } = evaluation;
  const site = toGridPoint(scenario.wanted);
  const change = difference && { lost: difference.lost.polygons.flat(), gained: difference.gained.polygons.flat() };
  const view = chooseView(judgement, [site, ...cornersOfRings(change?.lost ?? [])]);
  const [ground, outlines] = await Promise.all([readGround(source, dataset, view), source.outlines(dataset.id)]);

  const rings: [LineKind, readonly Ring[]][] = [
    ['municipality', view.metresPerPx <= MUNICIPALITIES_UP_TO_M_PER_PX ? outlines.municipalities : []],
    ['border', outlines.border],
    ['contour', contour ? area.generalised.polygons.flat() : []],
  ];
  const lines = rings.map(([kind, each]) => ({ kind, paths: toPaths(view, each) })).filter(({ paths }) => paths.length);

  const places: NamedPixel[] = [];
  for (const place of outlines.places) {
    const { x, y } = toPixel(view, place);
    if (contains(FRAME, { x, y, width: 0, height: 0 })) places.push({ x, y, name: place.name });
    if (places.length === MOST_PLACES_TRIED) break;
  }

  const shown = { language, difference, lines: lines.map(({ kind }) => kind), showsSea: ground.sea.includes(1) };
  return {
    view,
    ground,
    verdicts: { grid: judgement.grid, values: judgement.verdicts },
    change,
    lines,
    site: { ...toPixel(view, site), name: scenario.wanted.name },
    places,
    caption: captionOf(evaluation, summary, shown),
  };
}
