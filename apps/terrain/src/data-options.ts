import { invalidInput } from '@doseg/fault';
import { CENSUS_SQUARE_RANGE, DEFAULT_CENSUS_SQUARE_M, type DataFiles } from '@doseg/geodata';
import { decimalIn, repeated } from '@doseg/server';
import { type Command, InvalidArgumentError } from 'commander';
import { overrideCrsOption } from './crs-options';

export interface DataOptions extends Partial<Omit<DataFiles, 'censusSquareM'>> {
  readonly censusSquare?: number;
}

/** `--terrain` is demanded by `dataFilesOf`, not here, since a command may need data only for some of its uses. */
export function addDataOptions(command: Command): Command {
  return command
    .option('--terrain <file>', 'elevation model; repeat it for several, the first with a value wins', repeated)
    .option('--sea <file>', 'sea mask or polygons; beyond it, the built-in coastline is used', once)
    .option('--territory <file>', 'polygons within which cells are judged; by default, wherever there is terrain', once)
    .option('--population <file>', 'census points or districts, or a raster of people', once)
    .option(
      '--census-square <metres>',
      `side of the square over which a census point is spread; 0 counts it in its own cell (default: ${DEFAULT_CENSUS_SQUARE_M})`,
      decimalIn(CENSUS_SQUARE_RANGE),
    )
    .option('--population-field <name>', 'the property or column of the census that holds the people', once)
    .option('--population-where <name=value>', 'count only such rows of the census, as in year=2021', repeated)
    .option('--add-repeated-shapes', 'add up rows of the census that have the same shape')
    .option('--municipalities <file>', 'named polygons, for area and population by municipality', once)
    .option('--places <file>', 'named points, for maps; by default, built-in Slovenian towns', once)
    .option('--name-field <name>', 'the property that holds the names of municipalities and places', once)
    .option('--conductivity <file>', 'ground conductivity, for medium wave', once)
    .addOption(overrideCrsOption());
}

export function dataFilesOf(options: DataOptions): DataFiles {
  const { terrain = [], ...others } = givenData(options);
  if (terrain.length === 0) throw invalidInput('--terrain <file> is required: the elevation model to calculate on.');
  return { terrain, ...others };
}

export function hasData(options: DataOptions): boolean {
  return Object.values(givenData(options)).some(Boolean);
}

/** Those of a command's options that make a dataset. */
function givenData(options: DataOptions): Partial<DataFiles> {
  const { terrain, sea, territory, population, municipalities, conductivity, places } = options;
  const { censusSquare, populationField, populationWhere, addRepeatedShapes, nameField, overrideCrs } = options;
  return {
    ...{ terrain, sea, territory, population, municipalities, conductivity, places },
    ...{ censusSquareM: censusSquare, populationField, populationWhere, addRepeatedShapes, nameField, overrideCrs },
  };
}

/** A second value would silently take the place of the first. */
function once(value: string, earlier?: string): string {
  if (earlier === undefined) return value;
  throw new InvalidArgumentError('The option takes one value, and was given before.');
}
