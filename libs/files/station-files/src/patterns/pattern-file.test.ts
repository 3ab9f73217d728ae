import { writeFileSync } from 'node:fs';
import { SHARED, describeWith, scratchFolder, sharedPath } from '@doseg/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readRegister } from '../read-register';
import { FM, faultOf, table } from '../register.fixture';
import { WRITERS, adf, adfCut, azimuthTable, msi, radioMobile, splat } from './pattern-file.fixture';

const scratch = scratchFolder();
const RAMP = Array.from({ length: 360 }, (_, i) => i / 10);
const byDegree = (values) => values.flatMap((value) => Array(360 / values.length).fill(value));

async function patternAt(pattern_file, options?, columns?) {
  writeFileSync(scratch('r.csv'), table({ ...FM, pattern_file, ...columns }));
  return (await readRegister(scratch('r.csv'), options)).entries[0].station.attenuationDb;
}

function patternIn(content, options?, name = 'a.txt', columns?) {
  writeFileSync(scratch(name), content);
  return patternAt(name, options, columns);
}

const frontAndBack = (pattern) => [pattern[0], pattern[180]];

it('gives back any pattern in each format, under any name and with either decimal mark', async () => {
  const losses = fc
    .array(
      fc.nat(400).map((tenths) => tenths / 10),
      { minLength: 358, maxLength: 358 },
    )
    .map((rest) => [0, 40, ...rest]);
  const names = fc.constantFrom('a.msi', 'a.az', 'a.ant', 'A.TXT', 'panel');
  const writers = fc.constantFrom(...Object.values(WRITERS));
  const property = fc.asyncProperty(
    losses,
    writers,
    names,
    fc.constantFrom('.', ','),
    async (values, write, name, mark) => {
      expect(await patternIn(write(values).replaceAll('.', mark), {}, name)).toEqual(values);
    },
  );
  await fc.assert(property, { numRuns: 60 });
});

it.each([
  ['MSI with gains that peak at its GAIN', msi([6, 3, -14, 3])],
  ['MSI with gains in dBi', msi([24.15, 9, 4.15, 9], '22 dBd')],
  ['MSI with negative gains', msi([0, -3, -20, -3])],
  ['MSI whose deepest loss happens to be its GAIN', msi([0, 3, 20, 3], '20 dBi')],
  ['ADF in dBi', adf([8, 5, -12, 5], 'DBI')],
  ['ADF in relative field', adf([1, 0.5, 0.1, 0.5], 'LIN')],
  ['ADF with other cuts', adf([0, -3, -20, -3], 'DBR', adfCut('V', 'V/V', RAMP) + adfCut('H', 'V/H', RAMP))],
  ['a table of e.r.p.', azimuthTable([2000, 500, 20, 500], 'Azimuth;ERP (W)')],
  ['a table with commas and no heading', '0,0\n90,3\n180,20\n270,3.5'],
])('reads %s as 0 and 20 dB', async (_, content) => {
  expect(frontAndBack(await patternIn(content))).toEqual([0, 20]);
});

const SHAPES = {
  field: [1, 0.5, 0.1, 0.5],
  percent: [100, 50, 10, 50],
  dbw: [33, 30, 13, 30],
  kw: [2, 1, 0.02, 1],
  gain: [8, 5, -12, 5],
};
const FORMATS = {
  msi: (values) => msi(values, '1.5 dBd'),
  splat,
  radioMobile: (values) => radioMobile(byDegree(values)),
  azimuthTable,
};

it.each(Object.keys(FORMATS).flatMap((format) => Object.keys(SHAPES).map((unit) => [format, unit])))(
  'asks about %s in %s, unless the format is so defined',
  async (format, patternUnit) => {
    const content = FORMATS[format](SHAPES[patternUnit]);
    if (format !== 'splat' || patternUnit !== 'field')
      await expect(patternIn(content)).rejects.toThrow(`--pattern-unit ${patternUnit}`);
    expect(frontAndBack(await patternIn(content, { patternUnit }))).toEqual([0, 20]);
  },
);

it('keeps a sound file from an option that is meant for others, and takes a unit from the row', async () => {
  expect(frontAndBack(await patternIn(msi([0, 3, 20, 3]), { patternUnit: 'gain' }))).toEqual([0, 20]);
  await expect(patternIn(msi(SHAPES.field), { patternUnit: 'gain' })).rejects.toThrow('Add a column pattern_unit');
  expect(frontAndBack(await patternAt('a.txt', { patternUnit: 'gain' }, { pattern_unit: 'field' }))).toEqual([0, 20]);
});

it("turns clockwise by SPLAT!'s first line, and fills gaps in dB", async () => {
  const pattern = await patternIn('90\n0 1\n90 0.1\n180 0.1\n270 0.1\n');
  expect([pattern[90], pattern[135], pattern[180], pattern[0]]).toEqual([0, 10, 20, 20]);
});

it.each(Object.keys(WRITERS))('refuses %s when it is cut short', async (format) => {
  const start = WRITERS[format](RAMP).split('\n').slice(0, 200).join('\n');
  await expect(patternIn(start)).rejects.toThrow(/follow|cut short|200 values/);
});

it.each([
  ['<antenna>\n<gain az="0">3</gain>\n</antenna>', 'Those are MSI Planet, TIA-804 (ADF), SPLAT!, Radio Mobile'],
  [Uint8Array.of(80, 75, 3, 4, 0, 0, 0, 1), 'Those are MSI Planet'],
  [adf([0, -3, -20, -3], 'DBR', adfCut('H', 'V/V', [0, -1, -9, -1])), 'it has 2 horizontal cuts'],
])('says why it does not read %s', async (content, cause) => {
  await expect(patternIn(content)).rejects.toThrow(cause);
});

it('is found beside the register and turned, but never from an upload', async () => {
  writeFileSync(scratch('a.msi'), msi(RAMP));
  const pattern = await patternAt('.\\a.msi', {}, { pattern_azimuth_deg: '120' });
  expect([pattern[120], pattern[130]]).toEqual([0, 1]);
  expect(await faultOf({ ...FM, pattern_file: scratch('a.msi') })).toContain('an upload cannot name one');
  await expect(patternAt('b.msi')).rejects.toThrow(/row 2, "pattern_file": .*b.msi: .*no such file/);
  await expect(patternAt(scratch(''))).rejects.toThrow('not an ordinary file');
});

describeWith([SHARED], "other programs' pattern files", () => {
  it.each([
    ['anonymous.msi', 359, 0.26],
    ['wnju-dt.az', 1, 6.0206],
    ['generic_antenna.ant', 13, 0.6],
  ])('%s has at %i° a loss of %f dB', async (name, azimuth, db) => {
    const pattern = await patternAt(sharedPath(`samples/patterns/${name}`));
    expect([pattern.length, pattern[azimuth]]).toEqual([360, expect.closeTo(db, 4)]);
  });
});
