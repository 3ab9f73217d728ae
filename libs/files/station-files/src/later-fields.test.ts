import { expect, it } from 'vitest';
import { inspectRegister } from './read-register';
import { FM, stationOf, table } from './register.fixture';

const entryOf = async (text, name = 'r.csv') => (await inspectRegister(Buffer.from(text), name)).entries[0];

it('tells an empty programme from one that the file has no column for', async () => {
  expect((await entryOf(table({ ...FM, Program: 'Val' }))).station.decision).toEqual({ programme: 'Val' });
  expect((await entryOf(table({ ...FM, Program: '' }))).emptied).toEqual(['decision.programme']);
  expect((await entryOf(table(FM))).emptied).toBeUndefined();
});

it('does so for each station of a JSON file', async () => {
  const text = JSON.stringify([
    { ...FM, id: 'a', decision: { programme: '' } },
    { ...FM, id: 'b' },
  ]);
  const { entries } = await inspectRegister(Buffer.from(text), 'r.json');
  expect(entries.map(({ emptied }) => emptied)).toEqual([['decision.programme'], undefined]);
});

it('still takes the names from a column headed Program when asked to', async () => {
  const station = await stationOf({ ...FM, Program: 'Val' }, { columns: ['name=Program'] });
  expect([station.name, station.decision]).toEqual(['Val', undefined]);
});
