import { LANGUAGES, type Language } from '@doseg/language';
import { FORMATS, type Format } from '@doseg/reports';
import { type Command, InvalidArgumentError, Option } from 'commander';

export interface FormatOptions {
  readonly format?: readonly Format[];
  readonly language: Language;
}

export function addFormatOptions(command: Command): Command {
  const formats = 'also write gpkg, kml, csv (the vertices) or pdf (the annex); repeat it, or list them with commas';
  return command
    .option('--format <formats>', formats, parseFormats)
    .addOption(new Option('--language <code>', 'of the maps and the annex').choices(LANGUAGES).default('en'));
}

/** The part of `writeResult`'s options that these flags set. */
export function formatsOf({ format = [], language }: FormatOptions): { formats: Format[]; language: Language } {
  return { formats: FORMATS.filter((known) => format.includes(known)), language };
}

function parseFormats(text: string, earlier: readonly Format[] = []): Format[] {
  const formats = text.split(',').map((name) => {
    const format = FORMATS.find((known) => known === name.trim().toLowerCase());
    if (!format) throw new InvalidArgumentError(`"${name.trim()}" is not a format. Choose from ${FORMATS.join(', ')}.`);
    return format;
  });
  return [...earlier, ...formats];
}
