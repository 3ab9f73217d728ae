import { DEFAULT_METHOD, Verdict } from '@doseg/act';
import { fmStation } from '@doseg/act/fixtures';
import { coverageAreaFromMessages, judgementFromMessages } from '@doseg/api';
import { CALCULATION_REVISION, scenarioOf, scenarioToMessage } from '@doseg/evaluation';
import { sha256 } from '@doseg/file-io';
import { expect, it, vi } from 'vitest';
import { computeOutcome } from './job-outcome';

vi.mock('@doseg/file-io', async (original) => {
  const real = await original();
  return { ...real, sha256: vi.fn(real.sha256) };
});
vi.mock('@doseg/api', async (original) => ({
  ...(await original()),
  judgementFromMessages: vi.fn(),
  coverageAreaFromMessages: vi.fn(),
}));

const dataset = { id: 'made-up', sources: [], synthetic: true, censusSquareM: 1000 };
const services = {
  calculators: {
    datasets: { dataset: async () => dataset },
    interference: { judgeArea: () => [] },
    contour: { traceArea: () => [] },
  },
};
const polygons = [[Float64Array.of(0, 0, 0, -100, 100, -100, 100, 0, 0, 0)]];
const area = { polygons, areaKm2: 0.01, municipalities: [], generalised: { polygons, areaKm2: 0.01 } };

/** The outcome for a station of one cell, after an earlier outcome if there is one. */
function outcomeOf(verdict, earlier, choices = {}) {
  const grid = { westM: 0, northM: 0, columns: 1, rows: 1 };
  judgementFromMessages.mockResolvedValue({
    grid,
    verdicts: Uint8Array.of(verdict),
    minimumDbuvm: 66,
    interferers: [],
    warnings: [],
  });
  coverageAreaFromMessages.mockReturnValue(area);
  const method = { ...DEFAULT_METHOD, choices: { ...DEFAULT_METHOD.choices, ...choices } };
  const scenario = scenarioToMessage(scenarioOf(fmStation(), [], dataset.id, method));
  const previous = earlier && {
    evaluation: { version: earlier.summary.version, verdictsHash: earlier.summary.hashes.verdicts },
    summaryJson: JSON.stringify(earlier.summary),
  };
  const job = { calculationRevision: CALCULATION_REVISION, scenario, previous, previousDatasetId: dataset.id };
  return computeOutcome(services, job, {});
}

it('keeps the contour when no verdict has changed, and hashes the verdicts once', async () => {
  const first = await outcomeOf(Verdict.Covered);
  const second = await outcomeOf(Verdict.Covered, first);
  expect(second).toMatchObject({ area: 'unchanged', summary: first.summary });
  expect(sha256.mock.calls.flat().filter((part) => part === second.judgement.verdicts)).toHaveLength(1);
});

it('traces again for another verdict, or another smallest patch', async () => {
  const first = await outcomeOf(Verdict.Covered);
  expect((await outcomeOf(Verdict.Weak, first)).area).toBe(area);
  expect((await outcomeOf(Verdict.Covered, first, { smallestPatchKm2: 7 })).area).toBe(area);
});
