import { piecesOf } from '@doseg/evaluation';
import { invalidInput } from '@doseg/fault';
import type { Handlers } from '@doseg/grpc';
import type { VerdictServiceService } from '@doseg/proto/registry/v1/verdicts';
import { readVerdicts } from './store/reads/verdicts';
import type { RegisterStore } from './store/store';

const MAX_AREAS = 32;

export function verdictHandlers(store: RegisterStore): Handlers<typeof VerdictServiceService> {
  return {
    async *streamVerdicts({ evaluationIds, adoptedDeterminationIds }) {
      if (evaluationIds.length + adoptedDeterminationIds.length > MAX_AREAS) {
        throw invalidInput(`Ask for at most ${MAX_AREAS} areas at once.`);
      }
      const areas = await store.read(async (db) => [
        ...(await readVerdicts(db, 'evaluation', evaluationIds)),
        ...(await readVerdicts(db, 'adopted determination', adoptedDeterminationIds)),
      ]);
      for (const { grid, deflated } of areas) {
        yield* [...piecesOf(deflated)].map((piece, i) => ({ grid: i === 0 ? grid : undefined, deflated: piece }));
      }
    },
  };
}
