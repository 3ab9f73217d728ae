import { readFileSync } from 'node:fs';
import { SHARED, describeWith, sharedCsv, sharedPath } from '@doseg/testing';
import { expect, it } from 'vitest';
import { predictCases } from './case-table';
import { P368_CASES } from './p368-cases';

const predict = (text) => predictCases(Buffer.from(text), 'paths.csv', P368_CASES);

it('takes 1 kW, antennas on the ground and 315 N-units unless told', () => {
  const stated = predict('frequency_khz,emrp_kw,tx_height_m,rx_height_m,refractivity_n,path\n999,1,0,0,315,200:3:22');
  expect(predict('frequency_khz,path\n999,200:3:22')).toEqual(stated);
});

it.each(['1.25:0.3:7  40:5000:70', '1,25:0,3:7 40:5000:70'])('reads the path %s beside decimal commas', (path) => {
  const clean = predict('frequency_khz,emrp_kw,path\n526.5,2.5,1.25:0.3:7 40:5000:70');
  expect(predict(`frequency_khz;emrp_kw;path\r\n526,5;2,5;${path}\r\n`)).toEqual(clean);
});

it.each([
  ['999,10:3:22 5:0:22', '"path": section 2, "5:0:22": its conductivity 0 is outside'],
  ['999,10:3', '"path": section 1, "10:3", is not km:mS/m:permittivity'],
  ['999,x:3:22', 'its length is not a number'],
  ['999,9000:3:22 2000:3:22', "The path's length: 11000 is outside"],
  ['0.999,10:3:22', '"frequency_khz": 0.999 is outside 10–30000 kHz'],
])('names the fault of %s', (row, message) => {
  expect(() => predict(`frequency_khz,path\n${row}`)).toThrow(message);
});

describeWith([SHARED], 'the reference software', () => {
  it.each(['itu-validation.csv', 'sweep.csv'])('is met within 0.01 dB in every row of %s', (name) => {
    const expected = sharedCsv(`reference/p368/${name}`);
    expect(predictCases(readFileSync(sharedPath(`reference/p368/${name}`)), name, P368_CASES)).toEqual(
      expected.map((row) => ({ case: row.case, fieldDbuvm: expect.closeTo(Number(row.expected_dbuvm), 2) })),
    );
  });
});
