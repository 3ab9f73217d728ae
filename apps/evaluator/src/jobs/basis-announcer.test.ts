import { DEFAULT_METHOD } from '@doseg/act';
import { basisFromMessage } from '@doseg/evaluation';
import { NO_LOGGER } from '@doseg/telemetry';
import { expect, it } from 'vitest';
import { BasisAnnouncer, CHECKS_BEFORE_INSISTING, CHECKS_BEFORE_NEW_DATASET } from './basis-announcer';

/** Replicas that share a terrain service and a registry. `told` has each basis as "dataset reception". */
function world() {
  const state = { datasetId: 'old', basis: undefined, told: [] };
  const replica = (reception) =>
    new BasisAnnouncer({
      method: { ...DEFAULT_METHOD, choices: { ...DEFAULT_METHOD.choices, reception } },
      logger: NO_LOGGER,
      datasets: { current: async () => ({ id: state.datasetId }) },
      registry: { getStatistics: async () => state },
      jobs: {
        async setBasis({ basis }) {
          state.basis = basis;
          state.told.push(`${basis.datasetId} ${basisFromMessage(basis).method.choices.reception}`);
          return { changed: true };
        },
      },
    });
  return { state, replica };
}

async function checks(count, ...replicas) {
  for (let i = 0; i < count; i++) for (const replica of replicas) await replica.check();
}

it("takes up a new dataset once it is steady, under the newest replica's method", async () => {
  const { state, replica } = world();
  const older = replica('stereo');
  await checks(1, older, replica('mono'));
  for (const datasetId of ['new', 'old', 'new', 'new', 'old']) {
    state.datasetId = datasetId;
    await older.check();
  }
  expect(state.told).toEqual(['old stereo', 'old mono']);
  state.datasetId = 'new';
  await checks(2 * CHECKS_BEFORE_NEW_DATASET, older);
  expect(state.told.slice(2)).toEqual(['new mono']);
});

it('puts its method back once, so that two that disagree come to rest', async () => {
  const { state, replica } = world();
  await checks(5 * CHECKS_BEFORE_INSISTING, replica('stereo'), replica('mono'));
  expect(state.told).toEqual(['old stereo', 'old mono', 'old stereo', 'old mono']);
});

it('tells a registry that has lost its basis', async () => {
  const { state, replica } = world();
  const only = replica('stereo');
  await checks(2, only);
  state.basis = undefined;
  await checks(2, only);
  expect(state.told).toEqual(['old stereo', 'old stereo']);
});
