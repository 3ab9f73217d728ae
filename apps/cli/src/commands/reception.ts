import type { NamedPlace } from '@doseg/act';
import { foundPlacesFromMessage, receptionFromMessage } from '@doseg/api';
import { Fault, invalidInput } from '@doseg/fault';
import type { Position } from '@doseg/grid';
import type { Client } from '@doseg/grpc';
import { placeNote, receptionNotes } from '@doseg/language';
import { ReceptionServiceService } from '@doseg/proto/registry/v1/reception';
import type { Command } from 'commander';
import { placeOption } from '../options/place';
import { type ServerOptions, addServerOptions, connectToServer } from '../options/server';
import { print, printJson } from '../output';
import { choicesText, noPlaceText, receptionText } from '../text/reception';

interface ReceptionOptions extends ServerOptions {
  readonly at?: Position;
  readonly json?: true;
}

const EXAMPLES = `
Examples:
  doseg reception Bled
  doseg reception "Brezje, Radovljica"
  doseg reception --at 46.3683,14.1146 --server 127.0.0.1:50051`;

export function define(command: Command): void {
  command
    .argument('[name...]', 'a place, with or without č, š and ž; a comma and its municipality may follow')
    .addOption(placeOption())
    .option('--json', 'print the result as JSON');
  addServerOptions(command)
    .addHelpText('after', EXAMPLES)
    .action(async (words: string[], options: ReceptionOptions) => {
      const [name, { at, json }] = [words.join(' ').trim(), options];
      if ((name === '') === (at === undefined))
        throw invalidInput('Name a place, or give --at LAT,LON: one of the two.');
      const connection = connectToServer(options);
      try {
        const service = connection.client(ReceptionServiceService);
        const place = at ? { name: null, ...at } : await placeNamed(service, name, options);
        const { municipality, ...answer } = receptionFromMessage(await service.getReception({ place }));
        const reception = { municipality, ...answer };
        const notes = [placeNote(answer.notExamined.place, 'en') ?? [], receptionNotes(reception, 'en')].flat();
        const server = command.getOptionValueSource('server') === 'cli' ? options.server : undefined;
        if (json) printJson({ place: { ...place, municipality }, ...answer, notes });
        else print(receptionText(place, reception, notes, server));
      } finally {
        connection.close();
      }
    });
}

/** With `--json`, a name that fits no place or several still prints them, for a program to choose from. */
async function placeNamed(
  service: Client<typeof ReceptionServiceService>,
  name: string,
  { json }: ReceptionOptions,
): Promise<NamedPlace> {
  const found = foundPlacesFromMessage(await service.findPlaces({ name }));
  const { places, suggestions } = found;
  if (places.length === 1) return places[0];
  if (json) printJson({ choices: places, suggestions });
  throw places.length > 1 ? invalidInput(choicesText(name, places)) : new Fault('not-found', noPlaceText(name, found));
}
