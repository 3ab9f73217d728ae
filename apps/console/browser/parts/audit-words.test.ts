import { DEFAULT_METHOD, STATION_FIELDS } from '@doseg/act';
import { expect, it } from 'vitest';
import { actorName, fieldName, valueName } from './audit-words';

it('has a Slovenian name for every field of a station and every choice', () => {
  const choices = Object.keys(DEFAULT_METHOD.choices).map((name) => `method.choices.${name}`);
  const fields = [...Object.keys(STATION_FIELDS), ...choices, 'band', 'datasetId', 'calculationRevision'];
  expect(fields.filter((field) => fieldName(field, 'sl') === field)).toEqual([]);
  expect(fieldName('method.figures.mfSkyWave.constantDbuvm', 'sl')).toBe('Enačba za prostorski val, constantDbuvm');
});

it("translates Doseg's own words, and leaves a user's as they are", () => {
  expect([valueName('period', 'night', 'sl'), valueName('name', 'night', 'sl')]).toEqual(['nočni', 'night']);
  const actors = ['console (unverified)', 'constructor (unverified)', 'console', 'nats:licensing'];
  expect(actors.map((actor) => actorName(actor, 'sl'))).toEqual([
    'konzola (nepreverjeno)',
    'constructor (nepreverjeno)',
    'console',
    'nats:licensing',
  ]);
});
