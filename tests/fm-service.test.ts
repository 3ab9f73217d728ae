import { mfStation } from '@doseg/act/fixtures';
import { pack, stationToMessage, unpack } from '@doseg/api';
import { collect } from '@doseg/concurrency';
import { writeDemoData } from '@doseg/demo';
import { BLOCK_CELLS, cellAt, tilesOver, toGridPoint, wholeWindow } from '@doseg/grid';
import { ComputeFieldRequest, EstimatePointsRequest } from '@doseg/proto/propagation/v1/propagation';
import { readRegister } from '@doseg/station-files';
import { scratchFolder } from '@doseg/testing';
import { expect, it, vi } from 'vitest';
import { withCalculators } from '../apps/cli/src/local-services';

const demo = await writeDemoData(scratchFolder()(), { scale: 0.05 });
const [{ station }] = (await readRegister(demo.fmRegister)).entries;
const source = { station: stationToMessage(station), timePercent: 50, offsetDb: 0 };

function withService(test) {
  return withCalculators({ ...demo.files, threads: 1 }, async ({ datasets, propagation }) => {
    const { id: datasetId, grid } = await datasets.current();
    const site = cellAt(grid, toGridPoint(station));
    const block = { column: Math.floor(site.column / BLOCK_CELLS), row: Math.floor(site.row / BLOCK_CELLS) };
    const compute = (changes, call) =>
      propagation.computeField(
        ComputeFieldRequest.fromPartial({ datasetId, sources: [source], blocks: [{ block }], ...changes }),
        call,
      );
    await test({ propagation, datasetId, grid, block, compute });
  });
}

it("gives the strongest source with its offset, and when asked to be exact, ExplainField's own number", () =>
  withService(async ({ propagation, datasetId, block, compute }) => {
    const cell = { column: block.column * BLOCK_CELLS + 5, row: block.row * BLOCK_CELLS + 1 };
    const { fields } = await propagation.explainField({ datasetId, sources: [source], cell });
    const blocks = [{ block, offsets: pack(Uint16Array.of(BLOCK_CELLS + 5)) }];
    const [answer] = await collect(compute({ sources: [source, { ...source, offsetDb: 3 }], blocks, exact: true }));
    expect([...unpack(Float64Array, answer.levelsDbuvm, '')]).toEqual([fields[0].fieldDbuvm + 3]);
    expect([...unpack(Uint16Array, answer.sourceIndices, '')]).toEqual([1]);
    expect(await collect(compute({ blocks, floorDbuvm: fields[0].fieldDbuvm + 1 }))).toEqual([]);
  }));

it('refuses a bad request, naming the field', () =>
  withService(async ({ block, compute }) => {
    const refusals = [
      [{ datasetId: 'f'.repeat(64) }, 'not-found', /dataset/],
      [{ datasetId: '' }, 'invalid-input', /dataset_id is required/],
      [{ sources: [{ ...source, timePercent: NaN }] }, 'invalid-input', /sources\[0\]\.time_percent/],
      [{ sources: [{ ...source, station: stationToMessage(mfStation()) }] }, 'invalid-input', /not an FM station/],
      [
        { sources: [{ ...source, station: { ...source.station, latitude: undefined } }] },
        'invalid-input',
        /latitude: is missing/,
      ],
      [{ blocks: [{ block: { column: -1, row: 0 } }] }, 'invalid-input', /blocks\[0\] is outside/],
      [{ blocks: [{ block, offsets: pack(Uint16Array.of(2, 1)) }] }, 'invalid-input', /must rise/],
      [{ blocks: [{ block, floorsDbuvm: pack(Float32Array.of(1)) }] }, 'invalid-input', /one number for each cell/],
      [{ blocks: Array(257).fill({ block }) }, 'invalid-input', /the limit is 256/],
    ];
    for (const [changes, code, message] of refusals) {
      await expect(collect(compute(changes))).rejects.toMatchObject({ code, message: expect.stringMatching(message) });
    }
  }));

it('estimates scattered cells, in any order, as it does their blocks', () =>
  withService(async ({ propagation, datasetId, block, compute }) => {
    const blocks = [block, { ...block, column: block.column - 1 }];
    const levels = (await collect(compute({ blocks: blocks.map((one) => ({ block: one })) }))).map(({ levelsDbuvm }) =>
      unpack(Float32Array, levelsDbuvm, ''),
    );
    const places = [
      [0, 9, 9],
      [0, 10, 9],
      [0, 3, 2],
      [0, 3, 2],
      [1, 127, 100],
      [0, 0, 100],
    ];
    const cells = pack(
      Int32Array.from(places.flatMap(([i, x, y]) => [blocks[i].column * BLOCK_CELLS + x, block.row * BLOCK_CELLS + y])),
    );
    const expected = places.map(([i, x, y]) => levels[i][y * BLOCK_CELLS + x]);
    const floorsDbuvm = pack(Float32Array.from(expected, (levelDbuvm, i) => levelDbuvm + (i % 2 ? 1 : -1)));
    const estimate = (changes) =>
      propagation.estimatePoints(EstimatePointsRequest.fromPartial({ datasetId, cells, ...changes }));

    const sets = [
      { sources: [{ ...source, offsetDb: -3 }, source] },
      { sources: [source], floorsDbuvm },
      { sources: [] },
    ];
    expect((await estimate({ sets })).levelsDbuvm.map((bytes) => [...unpack(Float32Array, bytes, '')])).toEqual([
      expected,
      expected.map((levelDbuvm, i) => (i % 2 ? -Infinity : levelDbuvm)),
      expected.map(() => -Infinity),
    ]);
    await expect(estimate({ sets, cells: pack(Int32Array.of(0, 0)) })).rejects.toThrow(
      'sets[1].floors_dbuvm needs one',
    );
    await expect(estimate({ cells: pack(Int32Array.of(0, -2e9)) })).rejects.toThrow('outside the terrain');
    await expect(estimate({ sets: Array(65).fill({}) })).rejects.toThrow('the limit is 64');
  }));

it('starts no more work once the caller has gone', () =>
  withService(async ({ grid, compute }) => {
    const { Piscina } = await import('piscina');
    const tasks = vi.spyOn(Piscina.prototype, 'run');
    const blocks = Array(256).fill({ block: tilesOver(wholeWindow(grid), BLOCK_CELLS)[5] });
    const cancellation = new AbortController();
    const answers = compute({ blocks }, { signal: cancellation.signal });
    await expect(async () => {
      for await (const { blockIndex } of answers) if (blockIndex === 0) cancellation.abort();
    }).rejects.toMatchObject({ code: 'cancelled' });

    // Tasks run in turn, so by the end of these calls any that went on would have been counted.
    for (let i = 0; i < 20; i++) await collect(compute({}));
    expect(tasks.mock.calls.length - 20).toSatisfy((started) => started > 0 && started < 16);
  }));
