import { groundAtM } from '@doseg/fm-field';
import { BLOCK_CELLS, blockWindow, tilesOver, wholeWindow } from '@doseg/grid';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Signal, reachWindow, reachedBlocks, receiverSideWindow, siteWindow, strongestInBlock } from '.';
import { groundOf } from '../../fm-field/src/ground.fixture';
import { WHOLE, between, blocks, cacheOf, caches, choices, sources } from './cases.fixture';

const SAMPLE = Uint16Array.from({ length: Math.floor(BLOCK_CELLS ** 2 / 37) }, (_, i) => 37 * i);

/** The sampled cells of a block that have terrain. */
function cellsOf({ ground }, block) {
  const { column, row } = blockWindow(block);
  return [...SAMPLE]
    .map((offset) => ({ offset, x: column + (offset % BLOCK_CELLS), y: row + Math.floor(offset / BLOCK_CELLS) }))
    .map((cell) => ({ ...cell, groundM: groundAtM(ground.elevation, cell.x, cell.y) }))
    .filter(({ groundM }) => !Number.isNaN(groundM));
}

/** A source's estimate at each cell, with no floor to prune by. */
function estimatesOf(cache, field, block) {
  const { offsets, levelsDbuvm } = strongestInBlock(
    cache,
    [field],
    { block, offsets: SAMPLE, floorsDbuvm: -Infinity },
    false,
  );
  return new Map([...offsets].map((offset, i) => [offset, levelsDbuvm[i]]));
}

/** Every source in every cell, with nothing set aside. */
function strongestOfAll(cells, fields, floorDbuvm, levelOf) {
  return cells.flatMap((cell) => {
    const levels = fields.map((field) => levelOf(field, cell));
    const level = Math.max(...levels);
    return level >= floorDbuvm ? [[cell.offset, expect.closeTo(level, 4), levels.indexOf(level)]] : [];
  });
}

const rowsOf = ({ offsets, levelsDbuvm, sourceIndices }) =>
  [...offsets].map((offset, i) => [offset, levelsDbuvm[i], sourceIndices[i] ?? 0]);
const severalSources = fc.array(sources, { minLength: 1, maxLength: 5 });

it('estimates within 0.1 dB of the plain calculation in 99.9 % of cells', () => {
  const errorsDb = fc
    .sample(fc.tuple(caches, sources, choices, blocks), 120)
    .flatMap(([cache, source, chosen, block]) => {
      const field = new Signal(cache(), source, chosen);
      const estimates = estimatesOf(cache(), field, block);
      return cellsOf(cache(), block).map(({ x, y, offset }) =>
        Math.abs(estimates.get(offset) - field.exactLevelDbuvm(x, y)),
      );
    });
  expect(errorsDb.length).toBeGreaterThan(40_000);
  expect(errorsDb.filter((errorDb) => !(errorDb <= 0.1)).length / errorsDb.length).toBeLessThan(0.001);
});

it('sets aside no source and stops no scan that would have changed a cell', () => {
  fc.assert(
    fc.property(
      caches,
      severalSources,
      choices,
      blocks,
      between(20, 110),
      (cache, given, chosen, block, floorsDbuvm) => {
        const fields = given.map((source) => new Signal(cache(), source, chosen));
        const estimates = new Map(fields.map((field) => [field, estimatesOf(cache(), field, block)]));
        const unpruned = (field, { offset }) => estimates.get(field).get(offset);
        const levels = strongestInBlock(cache(), fields, { block, offsets: SAMPLE, floorsDbuvm }, false);
        expect(rowsOf(levels)).toEqual(strongestOfAll(cellsOf(cache(), block), fields, floorsDbuvm, unpruned));
      },
    ),
  );
});

it('gives the plain calculation itself when asked to be exact', () => {
  fc.assert(
    fc.property(
      caches,
      severalSources,
      choices,
      blocks,
      between(20, 110),
      (cache, given, chosen, block, floorsDbuvm) => {
        const fields = given.map((source) => new Signal(cache(), source, chosen));
        const plain = (field, { x, y }) => field.exactLevelDbuvm(x, y);
        const levels = strongestInBlock(cache(), fields, { block, offsets: SAMPLE, floorsDbuvm }, true);
        expect(rowsOf(levels)).toEqual(strongestOfAll(cellsOf(cache(), block), fields, floorsDbuvm, plain));
      },
    ),
    { numRuns: 40 },
  );
});

it('leaves no cell that reaches a level outside the reach', () => {
  fc.assert(
    fc.property(caches, sources, choices, between(60, 130), (cache, source, chosen, floorDbuvm) => {
      const field = new Signal(cache(), source, chosen);
      const reached = reachedBlocks(field, reachWindow(field, floorDbuvm), floorDbuvm);
      const others = tilesOver(wholeWindow(cache().ground.grid), BLOCK_CELLS).filter(
        (block) => !reached.some(({ column, row }) => column === block.column && row === block.row),
      );
      return others
        .flatMap((block) => cellsOf(cache(), block))
        .every(({ x, y }) => field.exactLevelDbuvm(x, y) < floorDbuvm);
    }),
    { numRuns: 40 },
  );
});

it('reads no height outside the windows that it says it needs', () => {
  fc.assert(
    fc.property(sources, choices, blocks, (source, chosen, block) => {
      const cells = { block, offsets: SAMPLE, floorsDbuvm: -Infinity };
      const field = new Signal(WHOLE, source, chosen);
      const { transmitter } = field.plain;
      const needed = [siteWindow(transmitter), receiverSideWindow(blockWindow(block), [transmitter])];
      const isNeeded = (x, y) =>
        needed.some((w) => x >= w.column && y >= w.row && x < w.column + w.columns && y < w.row + w.rows);
      const { elevation } = groundOf((x, y) => (isNeeded(x, y) ? groundAtM(WHOLE.ground.elevation, x, y) : 0));
      const partial = cacheOf({ ...WHOLE.ground, elevation });
      expect(strongestInBlock(partial, [new Signal(partial, source, chosen)], cells, false)).toEqual(
        strongestInBlock(WHOLE, [field], cells, false),
      );
    }),
    { numRuns: 25 },
  );
});
