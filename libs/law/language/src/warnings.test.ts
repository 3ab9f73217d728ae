import { WARNING_CODES } from '@doseg/act';
import { expect, it } from 'vitest';
import { warningText } from './warnings';

const slovenian = (code, subjects = []) => warningText({ code, message: 'In English.', subjects }, 'sl');

it.each(WARNING_CODES)('translates %s', (code) => {
  expect(slovenian(code, ['x'])).not.toContain('English');
});

it('names stations in the singular, dual and plural, and figures by their names', () => {
  expect(slovenian('site-altitude', ['a'])).toMatch(/Postaja: a\.$/);
  expect(slovenian('site-altitude', ['a', 'b'])).toMatch(/Postaji: a, b\.$/);
  expect(slovenian('missing-terrain', [...'abcdefghijklmnop'])).toMatch(/Postaje: a, .*, p\.$/);
  expect(slovenian('assumed-values', [...'abcdefghijklmnop'])).toMatch(/Postaje: a, .*, f in druge \(skupaj 16\)\.$/);
  expect(slovenian('unverified-figure', ['mfSkyWave'])).toContain('enačba za prostorski val');
});

it('leaves a warning of a later release in English', () => {
  expect(slovenian('solar-flare')).toBe('In English.');
});
