import { BLOCK_CELLS, blockWindow, growWindow, intersectWindows, tilesOver, wholeWindow } from '@doseg/grid';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { elevationWindow, groundAtM } from '../point/elevation';
import { fillSeaTile } from '../point/fill-sea';
import { GRID, groundOf, roughGround, stationAt } from '../point/ground.fixture';
import { strongestInBlock } from './block';
import { WHOLE, between, blocks, choices, kernelOver, kernels, sources } from './cases.fixture';
import { Kernel } from './kernel';
import { reachWindow, reachedBlocks } from './reach';
import { receiverSideWindow, seaWindows, transmitterSideWindow } from './read-windows';
import { Signal } from './signal';

const USUAL = { receiverHeightM: 10, seaType: 'warm' };
const SAMPLE = Uint16Array.from({ length: Math.floor(BLOCK_CELLS ** 2 / 37) }, (_, i) => 37 * i);

/** The sampled cells of a block that have terrain. */
function cellsOf({ ground }, block) {
  const { column, row } = blockWindow(block);
  return [...SAMPLE]
    .map((offset) => ({ offset, x: column + (offset % BLOCK_CELLS), y: row + Math.floor(offset / BLOCK_CELLS) }))
    .map((cell) => ({ ...cell, groundM: groundAtM(ground.elevation, cell.x, cell.y) }))
    .filter(({ groundM }) => !Number.isNaN(groundM));
}

/** A source's estimate at each cell, with no threshold to prune by. */
function estimatesOf(kernel, field, block) {
  const { offsets, levelsDbuvm } = strongestInBlock(
    kernel,
    [field],
    { block, offsets: SAMPLE, thresholdsDbuvm: -Infinity },
    false,
  );
  return new Map([...offsets].map((offset, i) => [offset, levelsDbuvm[i]]));
}

/** Every source in every cell, with nothing set aside. */
function strongestOfAll(cells, fields, thresholdDbuvm, levelOf) {
  return cells.flatMap((cell) => {
    const levels = fields.map((field) => levelOf(field, cell));
    const level = Math.max(...levels);
    return level >= thresholdDbuvm ? [[cell.offset, expect.closeTo(level, 4), levels.indexOf(level)]] : [];
  });
}

const signalOf = (kernel, source, chosen) => new Signal(kernel, source, chosen, wholeWindow(kernel.ground.grid));
const rowsOf = ({ offsets, levelsDbuvm, sourceIndices }) =>
  [...offsets].map((offset, i) => [offset, levelsDbuvm[i], sourceIndices[i] ?? 0]);
const severalSources = fc.array(sources, { minLength: 1, maxLength: 5 });

it('estimates within 0.05 dB of the plain calculation, which is the error allowed for', () => {
  const errorsDb = fc
    .sample(fc.tuple(kernels, sources, choices, blocks), 120)
    .flatMap(([kernel, source, chosen, block]) => {
      const field = signalOf(kernel(), source, chosen);
      const estimates = estimatesOf(kernel(), field, block);
      return cellsOf(kernel(), block).map(({ x, y, offset }) =>
        Math.abs(estimates.get(offset) - field.exactLevelDbuvm(x, y)),
      );
    });
  expect(errorsDb.length).toBeGreaterThan(40_000);
  expect(errorsDb.reduce((a, b) => Math.max(a, b))).toBeLessThan(0.05);
});

/** Each leaves the radials nothing to interpolate: the sea is everywhere or nowhere, and the site is near or has no terrain. */
const UNIFORM_SEAS = [false, true].flatMap((voids) =>
  [0, 1].map((wet) =>
    kernelOver((into) => {
      roughGround({ into, voids, dry: true });
      for (const tile of tilesOver(growWindow(wholeWindow(GRID), 2000))) fillSeaTile(into.sea, tile, wet);
    }),
  ),
);

it('scans the terrain and reads the curves as the plain calculation does, in every cell', () => {
  let compared = 0;
  fc.assert(
    fc.property(fc.nat(3), sources, choices, blocks, (which, source, chosen, block) => {
      const field = signalOf(UNIFORM_SEAS[which], source, chosen);
      const estimates = estimatesOf(UNIFORM_SEAS[which], field, block);
      const site = field.plain.transmitter;
      const isOffTerrain = site.x < -160 || site.x > 550;
      for (const { x, y, offset } of cellsOf(UNIFORM_SEAS[which], block)) {
        if (!isOffTerrain && Math.hypot(x - site.x, y - site.y) >= 40) continue;
        expect(Math.abs(estimates.get(offset) - field.exactLevelDbuvm(x, y))).toBeLessThan(0.003);
        compared++;
      }
    }),
    { numRuns: 400 },
  );
  expect(compared).toBeGreaterThan(30_000);
});

it('gives the same levels whatever it has calculated before', () => {
  fc.assert(
    fc.property(sources, choices, blocks, (source, chosen, block) => {
      const fresh = new Kernel(WHOLE.ground);
      expect(estimatesOf(WHOLE, signalOf(WHOLE, source, chosen), block)).toEqual(
        estimatesOf(fresh, signalOf(fresh, source, chosen), block),
      );
    }),
    { numRuns: 40 },
  );
});

it('knows when some path to a window lacks terrain at its transmitter', () => {
  fc.assert(
    fc.property(kernels, sources, choices, blocks, (kernel, source, chosen, block) => {
      const { plain } = signalOf(kernel(), source, chosen);
      const lacking = cellsOf(kernel(), block).some(
        ({ x, y }) => plain.transmitterSide({ column: x, row: y }, true).h1Basis !== 'terrain',
      );
      const { x, y } = plain.transmitter;
      const isFarFromEdges = kernel() === WHOLE && Math.min(x, y) > 152 && Math.max(x, y) < 231;
      const answer = kernel().lacksTerrainTowards({ x, y }, blockWindow(block));
      if (lacking || isFarFromEdges) expect(answer).toBe(lacking);
    }),
    { numRuns: 300 },
  );
});

it('sets aside no source and stops no scan that would have changed a cell', () => {
  fc.assert(
    fc.property(
      kernels,
      severalSources,
      choices,
      blocks,
      between(20, 110),
      (kernel, given, chosen, block, thresholdsDbuvm) => {
        const fields = given.map((source) => signalOf(kernel(), source, chosen));
        const estimates = new Map(fields.map((field) => [field, estimatesOf(kernel(), field, block)]));
        const unpruned = (field, { offset }) => estimates.get(field).get(offset);
        const levels = strongestInBlock(kernel(), fields, { block, offsets: SAMPLE, thresholdsDbuvm }, false);
        expect(rowsOf(levels)).toEqual(strongestOfAll(cellsOf(kernel(), block), fields, thresholdsDbuvm, unpruned));
      },
    ),
  );
});

it('gives the plain calculation itself when asked to be exact', () => {
  fc.assert(
    fc.property(
      kernels,
      severalSources,
      choices,
      blocks,
      between(20, 110),
      (kernel, given, chosen, block, thresholdsDbuvm) => {
        const fields = given.map((source) => signalOf(kernel(), source, chosen));
        const plain = (field, { x, y }) => field.exactLevelDbuvm(x, y);
        const levels = strongestInBlock(kernel(), fields, { block, offsets: SAMPLE, thresholdsDbuvm }, true);
        expect(rowsOf(levels)).toEqual(strongestOfAll(cellsOf(kernel(), block), fields, thresholdsDbuvm, plain));
      },
    ),
    { numRuns: 40 },
  );
});

it('leaves no cell that reaches a level outside the reach', () => {
  fc.assert(
    fc.property(kernels, sources, choices, between(60, 130), (kernel, source, chosen, thresholdDbuvm) => {
      const field = signalOf(kernel(), source, chosen);
      const reached = reachedBlocks(field, reachWindow(field, thresholdDbuvm), thresholdDbuvm);
      const others = tilesOver(wholeWindow(kernel().ground.grid), BLOCK_CELLS).filter(
        (block) => !reached.some(({ column, row }) => column === block.column && row === block.row),
      );
      return others
        .flatMap((block) => cellsOf(kernel(), block))
        .every(({ x, y }) => field.exactLevelDbuvm(x, y) < thresholdDbuvm);
    }),
    { numRuns: 40 },
  );
});

it('follows a jagged horizon at the transmitter, where troposcatter decides', () => {
  const grid = { ...GRID, columns: 1024 };
  const spikesM = (x, y) => (x < 330 ? 150 * (1 + Math.sin(12.9898 * x + 78.233 * y + x * y)) : 0);
  const kernel = kernelOver((into) => groundOf(spikesM, undefined, into), grid);
  const station = stationAt(170.3, 190.6, { antennaHeightM: 10, siteAltitudeM: 280 });
  const field = signalOf(kernel, { station, timePercent: 1, offsetDb: 0 }, USUAL);
  const block = { column: 7, row: 1 };
  const estimates = estimatesOf(kernel, field, block);
  const scattered = cellsOf(kernel, block).filter(({ x, y }) =>
    field.plain.explain({ column: x, row: y }).steps.some((step) => step.name === 'troposcatter' && step.changeDb > 1),
  );
  expect(scattered.length).toBeGreaterThan(100);
  for (const { x, y, offset } of scattered) expect(estimates.get(offset)).toBeCloseTo(field.exactLevelDbuvm(x, y), 2);
});

it('needs no height outside the array, in any block of a grid of any size', () => {
  const side = fc.integer({ min: 1, max: 700 });
  fc.assert(
    fc.property(side, side, between(-2000, 2000), between(-2000, 2000), (columns, rows, x, y) => {
      const grid = { ...GRID, columns, rows };
      for (const block of tilesOver(wholeWindow(grid), BLOCK_CELLS)) {
        const needed = receiverSideWindow(blockWindow(block), [{ x, y }]);
        expect(intersectWindows(needed, elevationWindow(grid))).toEqual(needed);
      }
    }),
  );
});

it('notices a corner of missing terrain that lies between two radials', () => {
  const isVoid = (x, y) => x >= 147 && x <= 149 && y >= 147 && y <= 149;
  const kernel = kernelOver((into) => groundOf((x, y) => (isVoid(x, y) ? NaN : 300), undefined, into));
  const diagonal = Uint16Array.from({ length: BLOCK_CELLS }, (_, i) => i * (BLOCK_CELLS + 1));
  let lacking = 0;
  for (let i = 0; i < 25; i++) {
    const station = stationAt(39.9 + 0.004 * i, 40.022, { antennaHeightM: 100, effectiveHeightsM: [30] });
    const field = signalOf(kernel, { station, timePercent: 50, offsetDb: 0 }, USUAL);
    const asked = { block: { column: 2, row: 2 }, offsets: diagonal, thresholdsDbuvm: -Infinity };
    strongestInBlock(kernel, [field], asked, false).levelsDbuvm.forEach((levelDbuvm, k) => {
      expect(levelDbuvm).toBeCloseTo(field.exactLevelDbuvm(256 + k, 256 + k), 2);
      lacking += Number(field.plain.transmitterSide({ column: 256 + k, row: 256 + k }, true).h1Basis !== 'terrain');
    });
  }
  expect(lacking).toBeGreaterThan(0);
});

it('takes a site a hair outside the terrain as having none', () => {
  const field = signalOf(WHOLE, { station: stationAt(-1e-8, 207.7), timePercent: 50, offsetDb: 0 }, USUAL);
  const block = { column: 0, row: 1 };
  const estimates = estimatesOf(WHOLE, field, block);
  expect(field.plain.transmitter.altitudeM).toBeNaN();
  for (const { x, y, offset } of cellsOf(WHOLE, block))
    expect(estimates.get(offset)).toBeCloseTo(field.exactLevelDbuvm(x, y), 1);
});

it('gives a cell the same level, to the last bit, whichever other cells are asked for', () => {
  fc.assert(
    fc.property(kernels, sources, choices, blocks, (kernel, source, chosen, block) => {
      const field = signalOf(kernel(), source, chosen);
      const all = strongestInBlock(kernel(), [field], { block, thresholdsDbuvm: -Infinity }, false);
      const some = estimatesOf(kernel(), field, block);
      return all.offsets.every((offset, i) => !some.has(offset) || some.get(offset) === all.levelsDbuvm[i]);
    }),
    { numRuns: 60 },
  );
});

it('reads no height and no sea outside the windows that it says it needs', () => {
  const holds = (windows, x, y) =>
    windows.some((w) => x >= w.column && y >= w.row && x < w.column + w.columns && y < w.row + w.rows);
  fc.assert(
    fc.property(sources, choices, blocks, (source, chosen, block) => {
      const window = blockWindow(block);
      const site = signalOf(WHOLE, source, chosen).plain.transmitter;
      const heights = [transmitterSideWindow(window, site), receiverSideWindow(window, [site])];
      const seaTiles = seaWindows(window, site).flatMap((part) => tilesOver(part));
      const [dry, spoiltElsewhere] = [false, true].map((spoilt) =>
        kernelOver((into) => {
          groundOf(
            (x, y) => (!spoilt || holds(heights, x, y) ? groundAtM(WHOLE.ground.elevation, x, y) : 5000),
            undefined,
            into,
          );
          for (const tile of spoilt ? tilesOver(growWindow(wholeWindow(GRID), 2000)) : []) {
            if (!seaTiles.some(({ column, row }) => column === tile.column && row === tile.row))
              fillSeaTile(into.sea, tile, 1);
          }
        }),
      );
      const levelsOn = (kernel) => estimatesOf(kernel, new Signal(kernel, source, chosen, window), block);
      expect(levelsOn(spoiltElsewhere)).toEqual(levelsOn(dry));
    }),
    { numRuns: 25 },
  );
});
