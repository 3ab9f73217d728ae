import { readFileSync, writeFileSync } from 'node:fs';
import { SHARED, describeWith, scratchFolder, sharedPath } from '@doseg/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readRegister } from '../read-register';
import { FM, faultOf, stationOf, table } from '../register.fixture';
import { parsePatternFile } from './pattern-file';

const patternOf = async (columns, options?) => (await stationOf({ ...FM, ...columns }, options)).attenuationDb;
const columnsOf = (heading, values) =>
  Object.fromEntries(values.map((value, i) => [heading((360 * i) / values.length), value]));

describe('a pattern in a register', () => {
  it.each([
    '0 1,5 6 1,5',
    '0;1.5;6;1.5;',
    '0,1.5,6,1.5',
    '[0, 1.5, 6, 1.5]',
    '0|1,5|6|1,5',
    '0:0 90:1.5 180:6 270:1.5',
  ])('is read from the cell %s', async (attenuation_db) =>
    expect(await patternOf({ attenuation_db })).toEqual([0, 1.5, 6, 1.5]),
  );

  it.each(['#', '#°', 'A#', 'az_#', 'att# (dB)', 'Slabljenje pri #°'])(
    'is read from 36 columns headed %s',
    async (form) => {
      const values = Array.from({ length: 36 }, (_, i) => i / 2);
      expect(await patternOf(columnsOf((azimuth) => form.replace('#', azimuth), values))).toEqual(values);
    },
  );

  it('may repeat its first value at 360°', async () => {
    expect(await patternOf({ attenuation_db: `0 ${'3 '.repeat(35)}0` })).toEqual([0, ...Array(35).fill(3)]);
  });

  it('is kept apart from columns of effective heights', async () => {
    const columns = {
      ...columnsOf(String, [0, 3, 6, 3]),
      ...columnsOf((azimuth) => `Heff ${azimuth} (m)`, [100, -20, 300, 40]),
    };
    expect(await stationOf({ ...FM, ...columns })).toMatchObject({
      attenuationDb: [0, 3, 6, 3],
      effectiveHeightsM: [100, -20, 300, 40],
    });
  });

  it.each([
    [{ pattern: '1 0.1' }, { patternUnit: 'field' }],
    [{ 'Relative field': '1 0.1' }, {}],
    [{ 'Diagram (%)': '100 10' }, {}],
    [{ pattern: '0 -20' }, {}],
    [{ attenuation_db: '0 -20' }, { patternUnit: 'gain' }],
    [{ attenuation_db: '0 20' }, { patternUnit: 'field' }],
  ])('is 0 and 20 dB from %o with %o', async (columns, options) => {
    expect(await patternOf(columns, options)).toEqual([0, 20]);
  });

  it.each([
    [
      { pattern: '1 0.7 0.5 0.7' },
      'may be dB or relative field. Say which with --pattern-unit db or --pattern-unit field.',
    ],
    [{ attenuation_db: '1 0.7 0.5 0.7' }, '--pattern-unit field'],
    [{ pattern: '100 70 50 70' }, '--pattern-unit percent'],
    [{ attenuation_db: '0 -3 -6 -3' }, '--pattern-unit gain'],
    [{ attenuation_db: '0 3 -6 3' }, 'at 180°, -6 is outside 0–200 dB.'],
    [{ attenuation_db: '0 '.repeat(34) + '3' }, 'it has 35 values'],
    [{ attenuation_db: '3,5' }, 'is one value'],
    [{ attenuation_db: '0;;3;4' }, 'at value 2 of 4, the value is missing.'],
    [{ attenuation_db: '0:0 10:3 20:6 30:3' }, 'is out of step'],
    [{ 0: '0', 90: '', 180: '6', 270: '3' }, 'at 90°, the value is missing.'],
    [{ 0: '0', 60: '1', 180: '6', 240: '3', 300: '1' }, 'there is no column for 120°'],
    [{ pattern: 'D' }, 'the antenna is directional, but the row has no pattern'],
  ])('is refused as %o', async (columns, cause) => {
    expect(await faultOf({ ...FM, ...columns })).toContain(cause);
  });
});

describe('a pattern file', () => {
  const scratch = scratchFolder();
  const parse = (text, name) => parsePatternFile(Buffer.from(text), name);
  const writers = {
    'a.msi': (losses) => `NAME a\nHORIZONTAL 360\n${losses.map((db, i) => `${i} ${db}`).join('\n')}\nVERTICAL 1\n0 0`,
    'a.az': (losses) => `0\n${losses.map((db, i) => `${i}\t${10 ** (-db / 20)}`).join('\n')}`,
    'a.ant': (losses) => [...losses, ...losses].map((db) => -db).join('\r\n'),
  };
  const RAMP = Array.from({ length: 360 }, (_, i) => i / 10);

  it('gives back any pattern in each format, with either decimal mark', () => {
    const losses = fc.array(
      fc.nat(400).map((tenths) => tenths / 10),
      { minLength: 360, maxLength: 360 },
    );
    fc.assert(
      fc.property(losses, fc.constantFrom(...Object.keys(writers)), fc.constantFrom('.', ','), (values, name, mark) => {
        expect(parse(writers[name](values).replaceAll('.', mark), name)).toEqual(values);
      }),
      { numRuns: 30 },
    );
  });

  it("turns clockwise by SPLAT!'s first line, and fills gaps in dB", () => {
    const pattern = parse('90\n0 1\n90 0.1\n180 0.1\n270 0.1\n', 'a.az');
    expect([pattern[90], pattern[135], pattern[180], pattern[0]]).toEqual([0, 10, 20, 20]);
  });

  it.each(Object.keys(writers))('%s is refused when it is cut short', (name) => {
    expect(() => parse(writers[name](RAMP).split('\n').slice(0, 200).join('\n'), name)).toThrow(
      /follow|cut short|200 values/,
    );
  });

  it('is found beside the register and turned, but never from an upload', async () => {
    writeFileSync(scratch('a.msi'), writers['a.msi'](RAMP));
    writeFileSync(scratch('r.csv'), table({ ...FM, pattern_file: '.\\a.msi', pattern_azimuth_deg: '120' }));
    const { attenuationDb } = (await readRegister(scratch('r.csv'))).entries[0].station;
    expect([attenuationDb[120], attenuationDb[130]]).toEqual([0, 1]);
    expect(await faultOf({ ...FM, pattern_file: scratch('a.msi') })).toContain('an upload cannot name one');
    writeFileSync(scratch('r.csv'), table({ ...FM, pattern_file: 'b.msi' }));
    await expect(readRegister(scratch('r.csv'))).rejects.toThrow(/row 2, "pattern_file": .*b.msi: .*no such file/);
  });
});

describeWith([SHARED], "other programs' pattern files", () => {
  it.each([
    ['anonymous.msi', 359, 0.26],
    ['wnju-dt.az', 1, 6.0206],
    ['generic_antenna.ant', 13, 0.6],
  ])('%s has at %i° a loss of %f dB', (name, azimuth, db) => {
    const pattern = parsePatternFile(readFileSync(sharedPath(`samples/patterns/${name}`)), name);
    expect([pattern.length, pattern[azimuth]]).toEqual([360, expect.closeTo(db, 4)]);
  });
});
