import { extname } from 'node:path';
import { REPORT_FORMATS, type ReportFormatName, reportFormatCodec } from '@doseg/api';
import { invalidInput, required } from '@doseg/fault';
import { writeWholeFile } from '@doseg/file-io';
import { LANGUAGES, type Language } from '@doseg/language';
import type { ReportRow } from '@doseg/proto/evaluator/v1/report';
import { ListStationsRequest } from '@doseg/proto/registry/v1/registry';
import { type Command, Option } from 'commander';
import { type StationFilterOptions, addStationFilters, stationFilterOf } from '../options/station-filters';
import { print, printJson, printWarnings } from '../output';
import { withProgress } from '../register/answers';
import { extentJson } from '../register/json';
import { type Session, type SessionOptions, addSessionOptions, withSession } from '../register/session';
import { counted } from '../text/register';

interface ReportOptions extends SessionOptions, StationFilterOptions {
  readonly out?: string;
  readonly language: Language;
}

export function define(command: Command): void {
  command
    .option('--out <file>', 'a name that ends in .xlsx, .csv or .gpkg; only the GeoPackage has the areas')
    .addOption(
      new Option('--language <code>', "of a spreadsheet's headings and words").choices(LANGUAGES).default('en'),
    );
  addSessionOptions(
    addStationFilters(command),
    'doseg report --out register.xlsx --language sl',
    'doseg report --out departed.gpkg --departed',
  ).action(async (options: ReportOptions) => {
    const format = formatOf(options);
    await withSession(options, (session) => report(session, format, options));
  });
}

function formatOf({ out, json }: ReportOptions): ReportFormatName | undefined {
  if (out === undefined) {
    if (json) return undefined;
    throw invalidInput('Name a file with --out, such as register.xlsx, or ask for --json.');
  }
  const format = REPORT_FORMATS.find((name) => extname(out).toLowerCase() === `.${name}`);
  if (!format) throw invalidInput(`--out "${out}" must end in .xlsx, .csv or .gpkg, which tells what to write.`);
  return format;
}

async function report(session: Session, format: ReportFormatName | undefined, options: ReportOptions): Promise<void> {
  const { out, language } = options;
  const stations = { $case: 'filter', value: ListStationsRequest.create(stationFilterOf(options)) } as const;
  const request = { stations, format: reportFormatCodec.encode(format), language };
  const parts = await withProgress(session.reports.streamReport(request), 'report');
  const { territory, ...summary } = required(parts.find((part) => part.$case === 'summary')?.value, 'summary');
  const rows = parts.flatMap((part) => (part.$case === 'row' ? part.value : []));
  const pieces = parts.flatMap((part) => (part.$case === 'piece' ? [part.value] : []));
  if (out !== undefined) await writeWholeFile(out, pieces);

  printWarnings(summary.warnings);
  if (options.json)
    printJson({
      file: out ?? null,
      ...summary,
      territory: territory ? extentJson(territory) : null,
      stations: rows.map(rowJson),
    });
  else print(`${String(out)} has ${counted(rows.length, 'station')}.`);
}

/** A field that has no value is null. */
function rowJson(row: ReportRow): object {
  return Object.fromEntries(Object.entries(row).map(([field, value]) => [field, value ?? null]));
}
