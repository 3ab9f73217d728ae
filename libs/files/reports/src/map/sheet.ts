import type { AreaDifference } from '@doseg/act';
import { type DatasetInfo, type Place, usesBuiltInTowns } from '@doseg/api';
import type { Evaluation, LegalStatus, Summary } from '@doseg/evaluation';
import { type Raster, type Ring, toGridPoint } from '@doseg/grid';
import { type Language, frequencyText } from '@doseg/language';
import { type MapColour, SLOVENIAN_TOWNS } from '@doseg/map-style';
import { type Backdrop, readBackdrop } from './backdrop';
import { type Caption, type LineKind, type Shown, captionOf } from './caption';
import type { Ground, GroundSource } from './ground';
import type { ColouredCounts } from './paint-counts';
import type { NamedPixel } from './place-names';
import { type View, cornersOfRings, isInFrame, toPaths, toPixel } from './view';

export interface MapOptions {
  readonly language: Language;
  /** The map says so if the area is a draft, adopted or annulled. */
  readonly legal?: LegalStatus;
  /** Makes it a map of what was lost and gained. */
  readonly difference?: AreaDifference;
  /** Draws the generalised contour over the verdicts. */
  readonly contour?: boolean;
  /** Leaves out interfered cells that would make the covered area small. */
  readonly closeUp?: boolean;
  /** For a caller that has read it already. Not for a difference, whose view must hold the lost area too. */
  readonly backdrop?: Backdrop;
}

/** Everything on one map, as plain data that can be sent to another thread. */
export interface MapSheet {
  readonly view: View;
  readonly ground: Ground;
  readonly verdicts: Raster<Uint8Array>;
  /** The colour of the covered cells. */
  readonly covered: MapColour;
  /** For a map of programmes, in place of verdicts. */
  readonly counts?: ColouredCounts;
  /** Painted over the verdicts, in this order. */
  readonly regions: readonly { readonly colour: MapColour; readonly rings: readonly Ring[] }[];
  readonly lines: readonly { readonly kind: LineKind; readonly paths: readonly Float32Array[] }[];
  readonly sites: readonly NamedPixel[];
  /** The worst first. */
  readonly interferers: readonly NamedPixel[];
  /** The most important first. */
  readonly places: readonly NamedPixel[];
  readonly caption: Caption;
}

/** On a wider map, municipal borders are only clutter. */
const MUNICIPALITIES_UP_TO_M_PER_PX = 90;
const MOST_PLACES_TRIED = 300;
const MOST_INTERFERERS = 6;
/** Of the interfered area. A station that takes less is not marked. */
const LEAST_INTERFERER_SHARE = 0.01;

/** Chooses what a map shows, and fetches it. `drawMap` does the heavy part. */
export async function planMap(
  evaluation: Evaluation,
  summary: Summary,
  source: GroundSource,
  { language, legal, difference, contour = false, closeUp, backdrop }: MapOptions,
): Promise<MapSheet> {
  const { scenario, dataset, judgement, area } = evaluation;
  const regions = (['lost', 'gained'] as const).flatMap((colour) =>
    difference ? { colour, rings: difference[colour].polygons.flat() } : [],
  );
  backdrop ??= await readBackdrop(evaluation, source, cornersOfRings(regions.at(0)?.rings ?? []), closeUp);
  const { view } = backdrop;
  const outline = legal?.adopted ? area.polygons : contour ? area.generalised.polygons : [];
  const { shown, ...base } = baseOf(backdrop, dataset, outline.flat());

  const limiting = judgement.interferers.filter(
    ({ lostKm2 }) => lostKm2 > LEAST_INTERFERER_SHARE * summary.interferedKm2,
  );
  const stations = limiting.flatMap(({ id }) => scenario.interferers.find((station) => station.id === id) ?? []);
  const sites = stations.map((station) => ({
    ...toGridPoint(station),
    name: station.name || station.id,
    suffix: `, ${frequencyText(station, language)}`,
  }));
  const interferers = inFrame(view, sites, MOST_INTERFERERS);

  return {
    ...base,
    verdicts: { grid: judgement.grid, values: judgement.verdicts },
    covered: difference ? 'kept' : 'covered',
    regions,
    sites: [{ ...toPixel(view, toGridPoint(scenario.wanted)), name: scenario.wanted.name }],
    interferers,
    caption: captionOf(
      evaluation,
      summary,
      { ...shown, interferers: interferers.length > 0 },
      { language, legal, difference },
    ),
  };
}

/** What every map has: the ground, the borders with any contour, and the names of places. */
export function baseOf(
  { view, ground, outlines }: Backdrop,
  dataset: DatasetInfo,
  contour: readonly Ring[],
): Pick<MapSheet, 'view' | 'ground' | 'lines' | 'places'> & { shown: Shown } {
  const rings: [LineKind, readonly Ring[]][] = [
    ['municipality', view.metresPerPx <= MUNICIPALITIES_UP_TO_M_PER_PX ? outlines.municipalities : []],
    ['border', outlines.border],
    ['contour', contour],
  ];
  const lines = rings.map(([kind, each]) => ({ kind, paths: toPaths(view, each) })).filter(({ paths }) => paths.length);

  const builtInTowns = usesBuiltInTowns(dataset);
  const places = inFrame(view, builtInTowns ? SLOVENIAN_TOWNS : outlines.places, MOST_PLACES_TRIED);
  const shown = {
    lines: lines.map(({ kind }) => kind),
    sea: ground.sea.includes(1),
    interferers: false,
    builtInTowns: builtInTowns && places.length > 0,
    allInterfered: !view.cutsInterfered,
  };
  return { view, ground, lines, places, shown };
}

export function inFrame(
  view: View,
  places: readonly (Place & Pick<NamedPixel, 'suffix'>)[],
  most: number,
): NamedPixel[] {
  const found: NamedPixel[] = [];
  for (const place of places) {
    const pixel = toPixel(view, place);
    if (isInFrame(pixel) && found.push({ ...pixel, name: place.name, suffix: place.suffix }) === most) break;
  }
  return found;
}
