import { expect, it } from 'vitest';
import { ProgrammeChanges } from './programme-changes';

it('names the programmes that it did not examine in a territory too large to count', async () => {
  const entry = (id, programme) => ({ station: { id, decision: { programme } }, onAir: true, evaluated: true });
  const baseline = {
    dataset: { territoryWindow: { column: 0, row: 0, columns: 7000, rows: 6000 } },
    entries: [entry('a', 'Touched'), entry('b', 'Untouched')],
  };
  const changes = new ProgrammeChanges({}, baseline, []);
  expect(await changes.totals()).toEqual({ programmes: [], notExamined: [] });
  changes.add('a', {});
  expect(await changes.totals()).toMatchObject({
    programmes: [],
    notExamined: [{ code: 'programmes-not-examined', subjects: ['Touched'] }],
  });
});
