import { CELL_M } from '@doseg/grid';
import { INK, LEVEL_LIGHT, MAP_COLOURS, PAPER, litColour } from '@doseg/map-style';
import ImageTile from 'ol/source/ImageTile';
import TileGrid from 'ol/tilegrid/TileGrid';
import { COARSEST_RELIEF_LEVEL, GroundKind, RELIEF_TILE_PX } from '../../src/relief-format';
import type { DatasetView } from '../../src/views';
import { addressOf } from '../state/address';
import { request } from '../state/request';
import { gridExtent } from './extents';
import { canvasOf, pixelOf } from './pictures';
import { D96_TM } from './projection';

/** Abroad, the relief is fainter, so that the territory stands out. */
const LIGHT_ABROAD = 0.55;

/** By 256 × ground + light. Inside the territory it is only shade, which lies over the colours of an area. */
const PIXELS = Uint32Array.from({ length: 3 * 256 }, (_, i) => {
  const [ground, light] = [i >> 8, i & 255];
  if (ground === GroundKind.Sea) return pixelOf(MAP_COLOURS.sea, 0.85);
  if (ground === GroundKind.Outside) {
    return pixelOf(litColour(MAP_COLOURS.notJudged, LEVEL_LIGHT + LIGHT_ABROAD * (light - LEVEL_LIGHT)));
  }
  return light < LEVEL_LIGHT
    ? pixelOf(INK, 1 - light / LEVEL_LIGHT)
    : pixelOf(PAPER, (light - LEVEL_LIGHT) / (255 - LEVEL_LIGHT));
});

export function reliefSource({ id, grid }: DatasetView): ImageTile {
  const levels = Array.from({ length: COARSEST_RELIEF_LEVEL + 1 }, (_, zoom) => COARSEST_RELIEF_LEVEL - zoom);
  return new ImageTile({
    projection: D96_TM,
    wrapX: false,
    transition: 0,
    tileGrid: new TileGrid({
      extent: gridExtent(grid),
      resolutions: levels.map((level) => CELL_M * 2 ** level),
      tileSize: RELIEF_TILE_PX,
    }),
    async loader(zoom, column, row, { signal }) {
      const address = addressOf('/api/relief', { dataset: id, level: levels[zoom], column, row });
      const tile = new Uint8Array(await (await request(address, { signal })).arrayBuffer());
      const pixels = new Uint32Array(RELIEF_TILE_PX ** 2);
      for (let i = 0; i < pixels.length; i++) pixels[i] = PIXELS[256 * tile[pixels.length + i] + tile[i]];
      return canvasOf(pixels, RELIEF_TILE_PX);
    },
  });
}
