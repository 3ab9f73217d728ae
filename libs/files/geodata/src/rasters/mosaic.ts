import { invalidInput } from '@doseg/fault';
import { CELL_M, type Grid, type Window, intersectWindows, uniteWindows } from '@doseg/grid';
import { type Box, windowOfBox } from './box';
import { asHeights } from './heights';
import { OFFICIAL_LATTICE, latticeOf } from './lattice';
import type { ReadStored } from './layer';
import { LIMITS, checkCells } from './limits';
import type { Source } from './open-source';
import { type Patch, overlay } from './overlay';
import { type Placement, placeSource, readStoredCells } from './resample/placement';
import { sample } from './resample/sample';
import { withNeighbours } from './resample/seams';

/** Sources of heights as one terrain, in which the first that has a value for a cell gives it. */
export interface Mosaic {
  readonly grid: Grid;
  readonly synthetic: boolean;
  /** For each source, how its layers lie. */
  readonly placements: readonly (readonly Placement[])[];
  /** `filled` has a count for each source, which grows by the cells that it gives. */
  read(window: Window, filled?: number[]): Promise<Float32Array>;
  readonly readStored: ReadStored;
}

/** It spans the box, or else all the sources. It keeps the first 100 m D96/TM lattice among them, or the official one. */
export async function mosaicOf(sources: readonly Source[], box?: Box): Promise<Mosaic> {
  if (sources.length === 0) throw invalidInput('No terrain was given.');
  const ofHeights = sources.map((source) => ({ ...source, layers: source.layers.map(asHeights) }));
  const layers = ofHeights.flatMap((source) => source.layers);
  const lattice = layers.map(latticeOf).find((own) => own !== undefined) ?? OFFICIAL_LATTICE;
  const placements: Placement[][] = [];
  for (const source of ofHeights) placements.push(await placeSource(source, lattice));

  const extent = box
    ? windowOfBox(box, lattice)
    : placements
        .flat()
        .map(({ cover }) => cover)
        .reduce(uniteWindows);
  const { columns, rows } = extent;
  const advice = ' Take a part with `doseg terrain build --box`.';
  checkCells(sources.map(({ name }) => name).join(', '), columns, rows, LIMITS.terrainCells, advice);

  const patches = placements.flatMap((ofSource, source) =>
    ofSource.map((placement): Patch & { source: number } => {
      const joined = placement.firstCell ? placement : { ...placement, layer: withNeighbours(placement.layer, layers) };
      return { source, cover: intersectWindows(placement.cover, extent), read: (part) => sample(joined, part, 'mean') };
    }),
  );
  const toLattice = (window: Window): Window => ({
    ...window,
    column: window.column + extent.column,
    row: window.row + extent.row,
  });
  const isOneRaster = !box && patches.length === 1 && placements[0][0].firstCell !== undefined;
  return {
    grid: {
      westM: lattice.westM + extent.column * CELL_M,
      northM: lattice.northM - extent.row * CELL_M,
      columns,
      rows,
    },
    synthetic: layers.some(({ synthetic }) => synthetic),
    placements,
    readStored: async (window) => (isOneRaster ? readStoredCells(placements[0][0], toLattice(window)) : undefined),
    read(window, filled) {
      const onLattice = toLattice(window);
      if (!filled) return isOneRaster ? patches[0].read(onLattice) : overlay(patches, onLattice);
      return overlay(patches, onLattice, ({ source }, cells) => (filled[source] += cells));
    },
  };
}
