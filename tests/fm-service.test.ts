import { mfStation } from '@doseg/act/fixtures';
import { pack, stationToMessage, unpack } from '@doseg/api';
import { collect } from '@doseg/concurrency';
import { writeDemoData } from '@doseg/demo';
import { BLOCK_CELLS, cellAt, tilesOver, toGridPoint, wholeWindow } from '@doseg/grid';
import { ComputeFieldRequest } from '@doseg/proto/propagation/v1/propagation';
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
