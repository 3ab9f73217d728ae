import { fmStation, mfStation } from '@doseg/act/fixtures';
import { expect, it } from 'vitest';
import { areaText, decimalText, frequencyText, powerText, quantityText, shortText } from './numbers';

it('writes numbers as each language does', () => {
  expect([areaText(8712.5, 'en'), areaText(8712.5, 'sl')]).toEqual(['8,712.50 km²', '8.712,50 km²']);
  expect(quantityText(2096645, 0, 'sl')).toBe('2.096.645');
  expect(decimalText(464123.456789, 4, 'sl')).toBe('464123,4568');
  expect([-7, -0.0001, 100, 0.25].map((value) => shortText(value, 'sl', 2))).toEqual(['−7', '0', '100', '0,25']);
  expect(shortText(100, 'en', 0)).toBe('100');
});

it('gives the power by night where it differs', () => {
  const station = mfStation({ night: { emrpKw: 0.5, attenuationDb: [] } });
  expect(['day', 'night'].map((period) => powerText(station, 'en', period))).toEqual([
    '1 kW e.m.r.p.',
    '500 W e.m.r.p.',
  ]);
});

it('writes frequencies and powers in the units of their band', () => {
  expect(frequencyText(fmStation({ frequencyHz: 90e6 }), 'sl')).toBe('90,0 MHz');
  expect(frequencyText(fmStation({ frequencyHz: 87_650_000 }), 'en')).toBe('87.65 MHz');
  expect(frequencyText(mfStation({ frequencyHz: 1_170_000 }), 'sl')).toBe('1170 kHz');
  expect([powerText(fmStation({ erpKw: 0.03 }), 'en'), powerText(mfStation(), 'en')]).toEqual([
    '30 W e.r.p.',
    '1 kW e.m.r.p.',
  ]);
});
