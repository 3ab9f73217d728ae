import { Command } from 'commander';
import { expect, it } from 'vitest';
import { addFormatOptions, formatsOf } from './formats';

function parse(...args) {
  const command = addFormatOptions(new Command().exitOverride().configureOutput({ writeErr: () => undefined }));
  return formatsOf(command.parse(args, { from: 'user' }).opts());
}

it('takes formats repeated or listed, each once', () => {
  expect(parse()).toEqual({ formats: [], language: 'en' });
  expect(parse('--format', 'PDF, gpkg', '--format', 'pdf', '--language', 'sl')).toEqual({
    formats: ['gpkg', 'pdf'],
    language: 'sl',
  });
});

it('names a format or a language that it does not know', () => {
  expect(() => parse('--format', 'kml,shp')).toThrow(
    '"shp" is not a format. Choose from geojson, gpkg, kml, csv, pdf.',
  );
  expect(() => parse('--language', 'si')).toThrow('Allowed choices are en, sl');
});
