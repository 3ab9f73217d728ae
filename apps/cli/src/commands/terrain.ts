import { realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { overrideCrsOption, parseEpsg } from '@doseg/app-terrain';
import { invalidInput } from '@doseg/fault';
import { sha256, writeWholeFile } from '@doseg/file-io';
import {
  type Box,
  COPERNICUS_URL,
  type CrsOverride,
  SLOVENIA_AND_AROUND,
  type Source,
  type TerrainReport,
  buildTerrain,
  checkBox,
  fetchCopernicus,
  openSources,
  overridesOf,
} from '@doseg/geodata';
import { cellCount, cellsToKm2 } from '@doseg/grid';
import { parseDecimal } from '@doseg/text';
import { type Command, InvalidArgumentError } from 'commander';
import { formatNumber, formatTable, note, print, printJson } from '../output';
import { ProgressBar } from '../progress-bar';

interface BuildOptions {
  readonly out: string;
  readonly box?: Box;
  readonly sourceCrs?: number;
  readonly overrideCrs?: readonly CrsOverride[];
  readonly copernicus?: boolean;
  readonly copernicusUrl: string;
  readonly copernicusFolder?: string;
  readonly json?: boolean;
}

const EXAMPLES = `
Examples:
  doseg terrain build DMV1000.zip srtm/ --out terrain.tif
  doseg terrain build DMV1000.zip --copernicus --out terrain.tif
  doseg terrain build --copernicus --box 13,45,17,47 --out terrain.tif`;

export function define(command: Command): void {
  command.addHelpText('after', EXAMPLES);
  command
    .command('build')
    .description(
      'Make one 100 m GeoTIFF in D96/TM from many sources. The first source with a height for a cell gives it.',
    )
    .argument('[source...]', 'GeoTIFF, ESRI ASCII grid, XYZ sheets, SRTM .hgt or DTED: files, zips or folders')
    .requiredOption('--out <file>', 'the GeoTIFF to write')
    .option(
      '--box <west,south,east,north>',
      'the part to build, in degrees (default: all that the sources cover)',
      parseBox,
    )
    .option('--source-crs <epsg>', 'the coordinate system of files that name none, such as EPSG:3912', parseEpsg)
    .addOption(overrideCrsOption())
    .option('--copernicus', 'fetch Copernicus GLO-90 as the last source, for the box or else for Slovenia and around')
    .option('--copernicus-url <url>', 'where to fetch it from', parseUrl, COPERNICUS_URL)
    .option('--copernicus-folder <folder>', 'where to keep its tiles (default: copernicus-glo-90 beside the output)')
    .option('--json', 'print the report as JSON')
    .addHelpText('after', EXAMPLES)
    .action(build);
}

async function build(paths: string[], options: BuildOptions): Promise<void> {
  const { out, box } = options;
  if (paths.length === 0 && !options.copernicus) throw invalidInput('Name at least one source, or add --copernicus.');
  if (box) checkBox(box);
  const notes: string[] = [];
  const readings = overridesOf(paths, options.overrideCrs).map((overrideEpsg) => ({
    epsg: options.sourceCrs,
    overrideEpsg,
    onNote: (text: string) => notes.push(text),
  }));
  const bar = new ProgressBar();
  bar.show(0, 'Reading the sources');
  const sources: Source[] = [];
  try {
    sources.push(...(await openSources(paths, readings)));
    refuseToOverwrite(out, [...paths, ...sources.flatMap(({ files }) => files)]);
    if (options.copernicus) {
      const fetched = await fetchCopernicus(box ?? SLOVENIA_AND_AROUND, {
        url: options.copernicusUrl,
        folder: options.copernicusFolder ?? join(dirname(out), 'copernicus-glo-90'),
        onRetry: note,
        onProgress: (share) => bar.show(share, 'Fetching Copernicus GLO-90'),
      });
      sources.push(...fetched);
    }
    const { geoTiff, report } = await buildTerrain(sources, {
      box,
      onProgress: (share) => bar.show(share, 'Building'),
    });
    await writeWholeFile(out, geoTiff);
    bar.clear();
    for (const text of notes) note(`Note: ${text}`);
    if (options.json) printJson({ out, sha256: sha256(geoTiff), ...report });
    else print(describe(out, report));
  } finally {
    bar.clear();
    for (const source of sources) source.close();
  }
}

function refuseToOverwrite(out: string, inputs: readonly string[]): void {
  const real = (path: string): string | undefined => {
    try {
      return realpathSync(path);
    } catch {
      return undefined;
    }
  };
  const target = real(out);
  if (target !== undefined && inputs.some((path) => real(path) === target)) {
    throw invalidInput(`${out}: it is one of the sources. Give --out another file, outside the sources' folders.`);
  }
}

function describe(out: string, { grid, sources, missingCells, lowestM, highestM, synthetic }: TerrainReport): string {
  const amount = (cells: number): string[] => [
    formatNumber(cells),
    formatNumber(cellsToKm2(cells), 2),
    formatNumber((100 * cells) / cellCount(grid), 1),
  ];
  const rows = sources.map(({ source, files, epsg, resampling, filledCells }) => [
    ...[source, formatNumber(files), epsg.map((code) => `EPSG:${code}`).join(', '), resampling.join(', ')],
    ...amount(filledCells),
  ]);
  const headings = ['Source', 'Files', 'CRS', 'Resampling', 'Cells filled', 'km²', '%'];
  return [
    formatTable(headings, [...rows, ['Still missing', '', '', '', ...amount(missingCells)]]),
    '',
    `Wrote ${out}: ${grid.columns} × ${grid.rows} cells of 100 m in D96/TM, ` +
      `with heights from ${formatNumber(lowestM)} to ${formatNumber(highestM)} m.`,
    ...(synthetic ? ['A source is made up, so the result is marked as synthetic.'] : []),
  ].join('\n');
}

function parseBox(text: string): Box {
  const numbers = text.split(',').map(parseDecimal);
  if (numbers.length !== 4 || numbers.some(Number.isNaN)) {
    throw new InvalidArgumentError('It must be four numbers with a point for decimals, such as 13.3,45.4,16.7,46.9.');
  }
  const [west, south, east, north] = numbers;
  return { west, south, east, north };
}

function parseUrl(text: string): string {
  if (!URL.canParse(text) || !/^https?:\/\/[^@?#]+$/i.test(text)) {
    throw new InvalidArgumentError('It must be an http or https address, without a user or a query.');
  }
  return text;
}
