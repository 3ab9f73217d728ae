import { readFileSync } from 'node:fs';
import { SHARED, describeWith, sharedCsv, sharedPath } from '@doseg/testing';
import { expect, it } from 'vitest';
import { predictCases } from './case-table';
import { P1546_CASES } from './p1546-cases';

const predict = (text) => predictCases(Buffer.from(text), 'paths.csv', P1546_CASES);
const fieldOf = (cells) => {
  const row = { frequency_mhz: 100, time_percent: 50, land_km: 1, heff_m: 10, ...cells };
  return predict(`${Object.keys(row)}\n${Object.values(row)}`)[0].fieldDbuvm;
};

it("gives the ITU's tabulated value at a nominal point, and adds the power", () => {
  expect(fieldOf({})).toBeCloseTo(89.9759, 4);
  expect(fieldOf({ erp_kw: 10 })).toBeCloseTo(99.9759, 4);
});

it('blends from the antenna height to heff when the terrain is not known', () => {
  expect(fieldOf({ land_km: 3, ha_m: 20, heff_m: 600 })).toBeCloseTo(fieldOf({ land_km: 3, ha_m: 20, hb_m: 20 }), 9);
  expect(fieldOf({ land_km: 9, ha_m: 20, heff_m: 600 })).toBeCloseTo(fieldOf({ land_km: 9, ha_m: 20, hb_m: 310 }), 9);
});

it('spreads locations by the kind of area when the terrain is not known', () => {
  const lossDb = (area) =>
    fieldOf({ rx_area: area, r2_m: 10 }) - fieldOf({ rx_area: area, r2_m: 10, location_percent: 90 });
  expect(['rural', 'suburban', 'dense_urban'].map((area) => Math.round(lossDb(area) / 1.2817))).toEqual([12, 10, 8]);
});

it('has a low antenna at sea fall from the maximum, with no step where its rule changes', () => {
  const atSea = (sea_km) => fieldOf({ frequency_mhz: 600, land_km: 0, sea_km, sea_type: 'cold', heff_m: 9 });
  expect(atSea(1.5)).toBeCloseTo(106.9 - 20 * Math.log10(1.5), 6);
  for (let km = 1.5; km < 8; km += 0.01) {
    expect(atSea(km) - atSea(km + 0.01)).toSatisfy((fallDb) => fallDb > 0 && fallDb < 0.1);
  }
});

it('reads semicolons and decimal commas', () => {
  const saved = predict(
    '\ufeffTitle\r\ncase;Frequency_MHz;time_percent;land_km;heff_m\r\n\r\na;98,9;50;12,345;150\r\n',
  );
  expect(saved).toEqual(predict('case,frequency_mhz,time_percent,land_km,heff_m\na,98.9,50,12.345,150'));
});

it('names the row and the column of each fault', () => {
  const text = 'frequency_mhz,time_percent,land_km,heff_m\n10,50,1,10\n100,50,NaN,10\n100,50,1\n100,50,0,10';
  expect(() => predict(text)).toThrow(
    /row 2, "frequency_mhz": 10 is outside 30–4000 MHz.\n.*row 3, "land_km": .*not a number.*\n.*row 4, it has 3 cells.*\n.*row 5, "land_km"/,
  );
  expect(() => predict('frequency_mhz,time_percent,land_km\n1,2,3')).toThrow('paths.csv: there is no column heff_m.');
});

describeWith([SHARED], 'the reference software', () => {
  it.each([
    ['itu-validation.csv', 52],
    ['sweep.csv', 3000],
  ])('is met within 0.001 dB in every row of %s', (name, rows) => {
    const path = `reference/p1546/${name}`;
    const expected = sharedCsv(path);
    const predictions = predictCases(readFileSync(sharedPath(path)), name, P1546_CASES);
    expect(predictions).toHaveLength(rows);
    expect(
      predictions.filter(({ fieldDbuvm }, i) => !(Math.abs(fieldDbuvm - expected[i].expected_dbuvm) < 0.001)),
    ).toEqual([]);
  });
});
