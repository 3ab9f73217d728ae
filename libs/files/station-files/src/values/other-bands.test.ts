import { expect, it } from 'vitest';
import { parseRegister } from '../read-register';
import { FM, MF, faultOf, faultsIn, table } from '../register.fixture';

const OTHERS = [
  { ...FM, frequency_mhz: '220.352', antenna_height_m: '' },
  { ...FM, id: 'b', frequency_mhz: '12B' },
  { ...FM, id: 'c', frequency_mhz: '', band: 'DAB+' },
  { ...FM, id: 'd', frequency_mhz: '602' },
  { ...MF, id: 'e', frequency_khz: '198' },
];

it('asks once about rows of other bands, and leaves them out with a note', async () => {
  const content = table(FM, ...OTHERS, MF);
  expect(await faultsIn(content)).toEqual([
    expect.stringMatching(/row 3, .*--skip-other-bands. Likewise rows 4, 5, 6, 7.$/),
  ]);
  const { entries, notes } = await parseRegister(Buffer.from(content), 'r.csv', { skipOtherBands: true });
  expect(entries.map(({ station }) => station.id)).toEqual(['a', 'm']);
  expect(notes).toEqual(['r.csv, rows 3, 4, 5, 6, 7: the band is neither FM nor medium wave, so the row is left out.']);
});

it.each([
  { ...FM, frequency_mhz: '989' },
  { ...FM, frequency_mhz: '108.9' },
  { ...MF, frequency_khz: undefined, frequency_mhz: '549' },
])('does not leave out a frequency that is mistyped, in %o', async (row) => {
  expect(await faultOf(row, { skipOtherBands: true })).toContain('is outside');
});
