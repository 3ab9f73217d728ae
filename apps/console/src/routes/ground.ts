import { Territory, usesBuiltInTowns } from '@doseg/api';
import { SLOVENIAN_TOWNS, hillShade } from '@doseg/map-style';
import { type Ground, sampleGround } from '@doseg/reports';
import { Hono } from 'hono';
import { compress } from 'hono/compress';
import * as v from 'valibot';
import type { Backend } from '../backend';
import { KEEP_FOR_EVER } from '../http/caching';
import type { ConsoleEnv } from '../http/context';
import { queryOf, wholeNumberText } from '../http/input';
import { COARSEST_RELIEF_LEVEL, GroundKind, RELIEF_TILE_PX } from '../relief-format';
import { ringView } from '../to-views';
import type { DatasetView } from '../views';

const MOST_PLACES = 10_000;
const tileIndex = wholeNumberText(0, 1000);

export function groundRoutes({ datasetsFor }: Backend): Hono<ConsoleEnv> {
  const app = new Hono<ConsoleEnv>();

  app.get('/dataset', async (c) => {
    const datasets = datasetsFor(c.var.call);
    const dataset = await datasets.current();
    const { id, grid, synthetic } = dataset;
    const { border, municipalities, places } = await datasets.outlines(id);
    const builtInPlaces = usesBuiltInTowns(dataset);
    return c.json({
      ...{ id, grid, synthetic, builtInPlaces },
      border: border.map(ringView),
      municipalities: municipalities.map(ringView),
      places: builtInPlaces ? SLOVENIAN_TOWNS : places.slice(0, MOST_PLACES),
    } satisfies DatasetView);
  });

  app.get('/relief', compress({ encoding: 'gzip', contentTypeFilter: /octet-stream/ }), async (c) => {
    const { dataset, level, column, row } = queryOf(c, {
      dataset: v.string(),
      level: wholeNumberText(0, COARSEST_RELIEF_LEVEL),
      column: tileIndex,
      row: tileIndex,
    });
    // Each sample is the cell in the middle of its pixel. One more on every side gives the slopes at the edges.
    const step = 2 ** level;
    const firstCell = (tile: number): number => (tile * RELIEF_TILE_PX - 1) * step + (step >> 1);
    const side = RELIEF_TILE_PX + 2;
    const samples = { column: firstCell(column), row: firstCell(row), columns: side, rows: side };
    const datasets = datasetsFor(c.var.call);
    const ground = await sampleGround(datasets, await datasets.dataset(dataset), samples, step);
    return c.body(reliefTile(ground), 200, { 'content-type': 'application/octet-stream', ...KEEP_FOR_EVER });
  });

  return app;
}

function reliefTile(ground: Ground): Uint8Array<ArrayBuffer> {
  const light = hillShade({ ...ground, values: ground.elevationM });
  const pixels = RELIEF_TILE_PX ** 2;
  const tile = new Uint8Array(2 * pixels);
  for (let pixel = 0; pixel < pixels; pixel++) {
    const sample = (Math.floor(pixel / RELIEF_TILE_PX) + 1) * ground.columns + (pixel % RELIEF_TILE_PX) + 1;
    tile[pixel] = light[sample];
    if (ground.territory[sample] !== Territory.Inside) tile[pixels + pixel] = GroundKind.Outside;
    if (ground.sea[sample] === 1) tile[pixels + pixel] = GroundKind.Sea;
  }
  return tile;
}
