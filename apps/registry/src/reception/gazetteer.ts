import type { FoundPlaces, NamedPlace, NotExamined } from '@doseg/act';
import { type DatasetInfo, type DatasetReader, type Place, Territory, usesBuiltInTowns } from '@doseg/api';
import { type GridPoint, type Position, cellAt, hasCell, toPosition, windowAround } from '@doseg/grid';
import type { CallOptions } from '@doseg/grpc';
import { SLOVENIAN_TOWNS } from '@doseg/map-style';
import { NameSearch } from '@doseg/text';

const MOST_PLACES = 100;
const MOST_SUGGESTIONS = 12;

export interface Surroundings {
  readonly standing: NotExamined['place'];
  readonly municipality: string | null;
  readonly synthetic: boolean;
}

/** What the terrain service's present dataset says of places. */
export class Gazetteer {
  #searched?: { readonly datasetId: string; readonly search: NameSearch<Place> };

  constructor(private readonly datasets: DatasetReader) {}

  async find(text: string, call?: CallOptions): Promise<FoundPlaces> {
    const dataset = await this.datasets.current(call);
    const search = await this.#searchOf(dataset, call);
    const named = (places: readonly Place[]): Promise<NamedPlace[]> =>
      Promise.all(
        places.slice(0, MOST_PLACES).map(async (place) => ({
          name: place.name,
          municipality: await this.#municipalityAt(dataset, place),
          ...printedPosition(place),
        })),
      );

    // A name may itself hold a comma, so it is tried whole first.
    const comma = search.exact(text).length > 0 ? -1 : text.lastIndexOf(',');
    const [name, municipality] = comma < 0 ? [text, ''] : [text.slice(0, comma), text.slice(comma + 1).trim()];
    const namesakes = await named(search.exact(name));
    const places = municipality ? inMunicipality(namesakes, municipality) : namesakes;
    const suggestions = namesakes.length > 0 ? namesakes : await named(search.similar(name, MOST_SUGGESTIONS));
    return {
      places,
      suggestions: places.length > 0 ? [] : suggestions.slice(0, MOST_SUGGESTIONS),
      builtInTowns: usesBuiltInTowns(dataset),
    };
  }

  async surroundings(point: GridPoint, call?: CallOptions): Promise<Surroundings> {
    const dataset = await this.datasets.current(call);
    const cell = cellAt(dataset.grid, point);
    const [kind] = hasCell(dataset.grid, cell)
      ? await this.datasets.read(dataset.id, 'territory', windowAround(cell, 0))
      : [Territory.Outside];
    return {
      standing:
        kind === Territory.Inside ? 'judged' : kind === Territory.Outside ? 'outside-territory' : 'without-terrain',
      municipality: await this.#municipalityAt(dataset, point),
      synthetic: dataset.synthetic,
    };
  }

  /** Reads the names ahead of the first search. */
  async prepare(call: CallOptions): Promise<void> {
    await this.#searchOf(await this.datasets.current(call), call);
  }

  async #searchOf(dataset: DatasetInfo, call?: CallOptions): Promise<NameSearch<Place>> {
    if (this.#searched?.datasetId === dataset.id) return this.#searched.search;
    const places = usesBuiltInTowns(dataset)
      ? SLOVENIAN_TOWNS
      : (await this.datasets.outlines(dataset.id, call)).places;
    this.#searched = { datasetId: dataset.id, search: new NameSearch(places) };
    return this.#searched.search;
  }

  async #municipalityAt({ id, grid, municipalities }: DatasetInfo, point: GridPoint): Promise<string | null> {
    const cell = cellAt(grid, point);
    if (municipalities.length === 0 || !hasCell(grid, cell)) return null;
    const [number] = await this.datasets.read(id, 'municipality', windowAround(cell, 0));
    return number === 0 ? null : municipalities[number - 1].name;
  }
}

/** A municipality's name is matched as a place's is, so one of its two languages is enough. */
function inMunicipality(places: readonly NamedPlace[], municipality: string): NamedPlace[] {
  const search = new NameSearch(places.map((place) => ({ name: place.municipality ?? '', place })));
  return search.exact(municipality).map(({ place }) => place);
}

/** To the six decimals that are printed, so that asking by those coordinates gives the same cell. */
function printedPosition(point: GridPoint): Position {
  const { latitude, longitude } = toPosition(point);
  return { latitude: Number(latitude.toFixed(6)), longitude: Number(longitude.toFixed(6)) };
}
