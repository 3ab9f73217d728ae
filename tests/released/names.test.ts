import { COMMAND_VARIABLES, SETTINGS } from '@doseg/server';
import { NATS, describeWith, scratchFolder } from '@doseg/testing';
import { expect, it } from 'vitest';
import { BuiltCopy } from '../../tools/release/fixtures/built-copy';
import { exportsOf, flagsOf } from '../../tools/release/fixtures/names';
import { tourOneOffCommands, tourRegister } from '../../tools/release/fixtures/tour';
import { ROOT, lostFrom, recordedNames } from './releases.fixture';

const copy = new BuiltCopy(ROOT, scratchFolder()());

it('keeps every released command and flag', async () => {
  expect(lostFrom('flags.json', await flagsOf(copy))).toEqual([]);
});

it('keeps every released setting', () => {
  const settings = [...Object.values(SETTINGS).map(({ variable }) => variable), ...COMMAND_VARIABLES];
  expect(lostFrom('settings.json', { settings })).toEqual([]);
});

it('keeps every released export of doseg/client and doseg/api', () => {
  expect(lostFrom('exports.json', exportsOf(copy))).toEqual([]);
});

it('keeps the JSON fields of the one-off commands, and the files and fields of a result', async () => {
  const present = await tourOneOffCommands(copy, recordedNames('one-off-fields.json'));
  expect(lostFrom('one-off-fields.json', present)).toEqual([]);
});

describeWith([NATS], 'a running register', () => {
  it("keeps its commands' JSON fields, the files of an export, and its subjects and streams", async () => {
    const present = await tourRegister(copy, {}, recordedNames('register-fields.json'));
    expect(lostFrom('register-fields.json', present)).toEqual([]);
  });
});
