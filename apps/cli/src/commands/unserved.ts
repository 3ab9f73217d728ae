import type { Band } from '@doseg/act';
import { type CountedProgrammes, countProgrammes } from '@doseg/evaluation';
import { type Command, Option } from 'commander';
import { print, printJson, printWarnings } from '../output';
import { type FileOptions, addFileOptions } from '../programmes/file-options';
import { municipalityJson } from '../programmes/group-json';
import { municipalitiesText, reachText } from '../programmes/group-text';
import { extentJson } from '../register/json';
import { type Session, type SessionOptions, addSessionOptions, withSession } from '../register/session';
import { extentText, filledTable, numberCell } from '../text/register';

interface UnservedOptions extends SessionOptions, FileOptions {
  readonly band?: Band;
  readonly municipalities?: boolean;
}

export function define(command: Command): void {
  command
    .option('--legal', 'count the legal areas, and not the latest evaluations')
    .addOption(new Option('--band <band>', 'count only one band').choices(['fm', 'mf']))
    .option('--municipalities', 'list every municipality with an unserved cell, as --json does');
  addFileOptions(command, 'gets the map, the GeoTIFF and the municipalities');
  addSessionOptions(
    command,
    'doseg unserved --out country',
    'doseg unserved --legal --band fm --municipalities',
  ).action((options: UnservedOptions) => withSession(options, (session) => show(session, options)));
}

async function show(session: Session, options: UnservedOptions): Promise<void> {
  const { legal = false, band, out } = options;
  const count = await countProgrammes(session.programmes, { legal, band });
  const files =
    out === undefined
      ? []
      : await (await import('../programmes/write-files')).writeCountFiles(session, count, { ...options, out });
  printWarnings(count.territory.warnings);
  const json = countJson(count);
  if (options.json) printJson({ ...json, files });
  else print(countText(json, files, options.municipalities));
}

function countText(json: ReturnType<typeof countJson>, files: readonly string[], allMunicipalities?: boolean): string {
  const rows = json.byCount.map(({ programmes, areaKm2, population }) => [
    String(programmes),
    numberCell(areaKm2, 2),
    numberCell(population),
  ]);
  const paragraphs = [
    [
      `No programme   ${reachText(json)}`,
      `Territory      ${extentText(json.territory)}`,
      ...(json.notJudged.areaKm2 > 0 ? [`Not judged     ${extentText(json.notJudged)}, for lack of terrain`] : []),
      `Programmes     ${json.programmes}, by their ${json.legal ? 'legal' : 'evaluated'} areas`,
    ].join('\n'),
    filledTable(['Programmes', 'km²', 'People'], rows),
    ...municipalitiesText(json.municipalities, 'No programme in', allMunicipalities),
    ...(files.length > 0 ? [`Wrote ${files.join(', ')}`] : []),
  ];
  return paragraphs.join('\n\n');
}

function countJson({ legal, band, programmes, territory, byCount, notJudged, municipalities }: CountedProgrammes) {
  const [unserved, whole] = [extentJson(byCount[0]), extentJson(territory.whole)];
  return {
    ...unserved,
    populationShare: whole.population ? (unserved.population ?? 0) / whole.population : null,
    ...{ legal, band: band ?? null, programmes, territory: whole, notJudged: extentJson(notJudged) },
    byCount: byCount.map((extent, count) => ({ programmes: count, ...extentJson(extent) })),
    municipalities: municipalities.map(municipalityJson),
    warnings: territory.warnings,
  };
}
