import type { Grid, Position } from '@doseg/grid';
import { type Extent, createEmpty } from 'ol/extent';
import type { Shape, Site } from '../../src/views';

/** A raster, painted with one pixel a cell. */
export interface Picture {
  readonly grid: Grid;
  readonly canvas: HTMLCanvasElement;
}

export interface Mark extends Position {
  readonly kind: 'transmitter' | 'interferer' | 'place';
  readonly label?: string;
  readonly colour?: string;
}

export const SHAPE_KINDS = ['gained', 'lost', 'contour', 'determined'] as const;
export type ShapeKind = (typeof SHAPE_KINDS)[number];

/** What a view shows over the ground. Each part is drawn again only when it is another object. */
export interface Scene extends Readonly<Partial<Record<ShapeKind, Shape>>> {
  /** Given once all its parts are there. The map's `data-drawn` repeats it when they have been drawn. */
  readonly name?: string;
  readonly picture?: Picture;
  readonly sites?: readonly Site[];
  readonly marks?: readonly Mark[];
  readonly path?: readonly [Position, Position];
  /** The map moves there when the key changes, and otherwise stays where the user put it. */
  readonly focus?: { readonly key: string; readonly extent: Extent };
}

/** A focus on nothing in particular. */
export const WHOLE_TERRITORY = { key: '', extent: createEmpty() };
/** The same beside a table, where the map is narrower and so must be fitted anew. */
export const TERRITORY_BESIDE_TABLE = { ...WHOLE_TERRITORY, key: 'beside a table' };
