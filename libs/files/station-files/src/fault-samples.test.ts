import { SHARED, describeWith, sharedPath } from '@doseg/testing';
import { expect, it } from 'vitest';
import { readRegister } from './read-register';

const read = (path, options?) => readRegister(sharedPath(`samples/faults/${path}`), options);
const stationsAt = async (path, options?) => (await read(path, options)).entries.map(({ station }) => station);

describeWith([SHARED], 'the samples of files that are easily misread', () => {
  it.each([
    ['pattern-erp-dbw/dbw13.csv', 10, '--pattern-unit dbw', { patternUnit: 'dbw' }],
    ['pattern-erp-dbw/dbw30.csv', 10, '--pattern-unit dbw', { patternUnit: 'dbw' }],
    ['msi-gains/gain.csv', 4],
    ['msi-gains/field.csv', 20, '--pattern-unit field', { patternUnit: 'field' }],
    ['msi-gains/negative.csv', 10],
    ['pattern-file-ending/txt.csv', 10],
    ['pattern-file-ending/adf.csv', 10],
    [
      'repeated-azimuth-runs/two.csv',
      10,
      '--column pattern_h=0#1 --column pattern_v=0#2',
      { columns: ['pattern_h=0#1', 'pattern_v=0#2'] },
    ],
  ])('%s has 0 dB to the north and %i dB to the south', async (path, southDb, flags?, options?) => {
    if (flags) await expect(read(path)).rejects.toThrow(flags);
    const [{ attenuationDb }] = await stationsAt(path, options);
    expect([attenuationDb[0], attenuationDb[attenuationDb.length / 2]]).toEqual([0, southDb]);
  });

  it.each([
    ['worded-headings/r.csv', [{ name: 'Vzorčni vrh', minFieldDbuvm: 54, decision: { validUntil: '2035-12-31' } }]],
    ['may-be-0-or-0/r.csv', [{ erpKw: 0.04 }]],
    ['cp1252-names/r.csv', [{ name: 'Città Però Società' }, { name: 'Forlì Caffè' }]],
    ['register-with-dab-rows/mixed.csv', [{ id: 'a' }], { skipOtherBands: true }],
    ['repeated-azimuth-runs/two.csv', [{ erpKw: 2 }], { columns: ['attenuation_h=0', 'attenuation_v=0'] }],
  ])('%s is read rightly', async (path, stations, options?) => {
    expect(await stationsAt(path, options)).toMatchObject(stations);
  });
});
