import { LANGUAGES, type Language } from '@doseg/language';
import { type Command, Option } from 'commander';

export interface FileOptions {
  readonly out?: string;
  readonly legal?: boolean;
  readonly language: Language;
}

export function addFileOptions(command: Command, contents: string): Command {
  return command
    .option('--out <folder>', contents)
    .addOption(new Option('--language <code>', 'of the map').choices(LANGUAGES).default('en'));
}
