import {
  CELL_M,
  type CellValues,
  D96_TM,
  type Grid,
  type Raster,
  intersectWindows,
  tileWindow,
  tilesOver,
  wholeWindow,
} from '@doseg/grid';
import { TILE_SIDE, TileEncoder } from './encode-tile';
import { Compression, GeoKey, Predictor, SYNTHETIC_ITEM, SampleFormat, Tag } from './tags';
import { type Fields, ascii, assembleTiff } from './write-directory';

export interface GeoTiffOptions {
  /** The value of a missing cell. In a float raster it takes the place of NaN, and is NaN unless given. */
  readonly noData?: number;
  readonly description?: string;
  /** Marks the values as made up. Readers of the file, and mosaics of it, carry the mark on. */
  readonly synthetic?: boolean;
  /** For an unsigned raster: red, green and blue of each value, from 0 to 255. */
  readonly palette?: readonly (readonly number[])[];
}

/** A tiled, deflated GeoTIFF in D96/TM. The same raster always gives the same bytes. */
export function encodeGeoTiff(raster: Raster<CellValues>, options: GeoTiffOptions = {}): Promise<Uint8Array> {
  return encodeGeoTiffRows(raster.grid, [raster.values], options);
}

/** The same from bands of whole rows, north to south. All but the last must be a multiple of `TILE_SIDE` rows. */
export async function encodeGeoTiffRows(
  grid: Grid,
  bands: Iterable<CellValues> | AsyncIterable<CellValues>,
  options: GeoTiffOptions,
): Promise<Uint8Array> {
  const tiles: Uint8Array[] = [];
  let format: { encoder: TileEncoder; fields: Fields } | undefined;
  let cells = 0;
  for await (const values of bands) {
    format ??= {
      encoder: new TileEncoder(values.BYTES_PER_ELEMENT, options.noData ?? NaN),
      fields: [...imageFields(grid, values, options), ...placeFields(grid), ...metadataFields(values, options)],
    };
    const band = wholeWindow({ ...grid, rows: Math.floor(values.length / grid.columns) });
    for (const tile of tilesOver(band, TILE_SIDE)) {
      tiles.push(format.encoder.encode(values, grid.columns, intersectWindows(tileWindow(tile, TILE_SIDE), band)));
    }
    cells += values.length;
  }
  if (!format || cells === 0 || cells !== grid.columns * grid.rows) {
    throw new RangeError(`A GeoTIFF of ${grid.columns} × ${grid.rows} cells cannot be made of ${cells} values.`);
  }
  return assembleTiff(format.fields, tiles);
}

const GREYSCALE = 1;
const PALETTE = 3;

function imageFields({ columns, rows }: Grid, values: CellValues, { palette }: GeoTiffOptions): Fields {
  const bits = 8 * values.BYTES_PER_ELEMENT;
  const float = values instanceof Float32Array;
  const sampleFormat = float
    ? SampleFormat.Float
    : values instanceof Int16Array
      ? SampleFormat.Signed
      : SampleFormat.Unsigned;
  const colours = palette && sampleFormat === SampleFormat.Unsigned ? colourMap(palette, 2 ** bits) : undefined;
  return [
    [Tag.ImageWidth, Uint32Array.of(columns)],
    [Tag.ImageLength, Uint32Array.of(rows)],
    [Tag.BitsPerSample, Uint16Array.of(bits)],
    [Tag.Compression, Uint16Array.of(Compression.Deflate)],
    [Tag.Photometric, Uint16Array.of(colours ? PALETTE : GREYSCALE)],
    [Tag.SamplesPerPixel, Uint16Array.of(1)],
    [Tag.PlanarConfiguration, Uint16Array.of(1)],
    [Tag.Predictor, Uint16Array.of(float ? Predictor.FloatingPoint : Predictor.Horizontal)],
    [Tag.ColorMap, colours],
    [Tag.TileWidth, Uint16Array.of(TILE_SIDE)],
    [Tag.TileLength, Uint16Array.of(TILE_SIDE)],
    [Tag.SampleFormat, Uint16Array.of(sampleFormat)],
  ];
}

/** All the reds, then the greens, then the blues, in 16 bits. */
function colourMap(palette: readonly (readonly number[])[], size: number): Uint16Array {
  return new Uint16Array(3 * size).map((_, i) => 257 * (palette.at(i % size)?.[Math.floor(i / size)] ?? 0));
}

function placeFields({ westM, northM }: Grid): Fields {
  const keys = [
    [GeoKey.ModelType, 0, 1, 1], // Projected.
    [GeoKey.RasterType, 0, 1, 1], // A pixel is an area.
    [GeoKey.ProjectedCrs, 0, 1, D96_TM],
  ];
  return [
    [Tag.ModelPixelScale, Float64Array.of(CELL_M, CELL_M, 0)],
    [Tag.ModelTiepoint, Float64Array.of(0, 0, 0, westM, northM, 0)],
    [Tag.GeoKeyDirectory, Uint16Array.of(1, 1, 0, keys.length, ...keys.flat())],
  ];
}

function metadataFields(values: CellValues, { description, synthetic, noData }: GeoTiffOptions): Fields {
  const mark = `<GDALMetadata><Item name="${SYNTHETIC_ITEM}">YES</Item></GDALMetadata>`;
  const missing = noData ?? (values instanceof Float32Array ? NaN : undefined);
  return [
    [Tag.ImageDescription, description ? ascii(description) : undefined],
    [Tag.GdalMetadata, synthetic ? ascii(mark) : undefined],
    [Tag.GdalNoData, missing === undefined ? undefined : ascii(String(missing).toLowerCase())],
  ];
}
