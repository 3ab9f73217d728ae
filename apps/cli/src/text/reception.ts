import {
  type FoundPlaces,
  type NamedPlace,
  type PlaceReception,
  type ReceivedStation,
  frequencyLabel,
} from '@doseg/act';
import type { Position } from '@doseg/grid';
import { quoted } from '@doseg/text';
import { placeArgument } from '../options/place';
import { formatTable } from '../output';
import { indented } from './explanation';

const STATION_HEADINGS = ['Frequency', 'Station', 'Name', 'Programme'];

const yesOrNo = (value: boolean): string => (value ? 'yes' : 'no');

function stationCells(each: ReceivedStation): string[] {
  return [frequencyLabel(each), each.station + (each.current ? '' : ' (not current)'), each.name, each.programme ?? ''];
}

export function receptionText(
  place: Position & { readonly name: string | null },
  { municipality, stations, interfered, notExamined }: PlaceReception,
  notes: readonly string[],
  server: string | undefined,
): string {
  const covering = formatTable(
    [...STATION_HEADINGS, 'By evaluation', 'In legal area'],
    stations.map((each) => [...stationCells(each), yesOrNo(each.evaluated), yesOrNo(each.determined)]),
  );
  const disturbed = formatTable(
    [...STATION_HEADINGS, 'Interfered most by'],
    interfered.map((each) => [
      ...stationCells(each),
      each.interferer ? `${each.interferer.station}, ${frequencyLabel({ ...each, ...each.interferer })}` : '',
    ]),
  );
  const example = stations.at(0) ?? interfered.at(0);
  const at = placeArgument(place);
  const nothing = notExamined.place === 'judged' ? 'No station of the register covers it.' : 'It was not examined.';
  return [
    `${place.name ?? 'The place'} at ${at}${municipality ? `, in the municipality of ${municipality}` : ''}`,
    stations.length > 0 ? `Stations that cover it: ${stations.length}\n${indented(covering)}` : nothing,
    interfered.length > 0 && `Stations that reach it but are interfered: ${interfered.length}\n${indented(disturbed)}`,
    notes.join('\n'),
    example &&
      `For the reasons of any of them:\n  doseg explain ${example.station} --at ${at}${server ? ` --server ${server}` : ''}`,
  ]
    .filter(Boolean)
    .join('\n\n');
}

function placesTable(places: readonly NamedPlace[]): string {
  const rows = places.map((place) => [place.name, place.municipality ?? '', `--at ${placeArgument(place)}`]);
  return indented(formatTable(['Place', 'Municipality', 'Coordinates'], rows));
}

export function choicesText(name: string, places: readonly NamedPlace[]): string {
  const alone = places.find(
    ({ municipality }) => municipality && places.filter((other) => other.municipality === municipality).length === 1,
  );
  const ways = [...(alone ? [`"${alone.name}, ${alone.municipality ?? ''}"`] : []), `--at ${placeArgument(places[0])}`];
  const commands = ways.map((way) => `  doseg reception ${way}`).join('\n');
  return `${places.length} places are called ${quoted(name)}:\n${placesTable(places)}\nPick one, as in:\n${commands}`;
}

export function noPlaceText(name: string, { suggestions, builtInTowns }: FoundPlaces): string {
  return [
    `There is no place ${quoted(name)}.`,
    ...(suggestions.length > 0 ? [`Did you mean one of these?\n${placesTable(suggestions)}`] : []),
    ...(builtInTowns ? ['The server has no --places, so it knows only the larger towns.'] : []),
    'Any place can be given as --at LAT,LON.',
  ].join('\n');
}
