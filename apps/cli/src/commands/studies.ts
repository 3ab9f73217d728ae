import { type StudyOption, type StudyStation, frequencyLabel } from '@doseg/act';
import { studyOptionFromMessage } from '@doseg/api';
import { invalidInput, required } from '@doseg/fault';
import { writeWholeFile } from '@doseg/file-io';
import { powerText } from '@doseg/language';
import type { StudySummary } from '@doseg/proto/registry/v1/study';
import { stationJson } from '@doseg/station-files';
import type { Command } from 'commander';
import { formatTable, note, print, printJson } from '../output';
import { type SessionOptions, addSessionOptions, withSession } from '../register/session';
import { timeText } from '../text/register';

interface ShowOptions extends SessionOptions {
  readonly option?: string;
  readonly out?: string;
  readonly testPointsOut?: string;
}

type SummaryJson = Omit<StudySummary, 'time'> & { readonly time: string };

export function define(command: Command): void {
  const listing = command.command('list').description('List the saved studies, the latest first');
  addSessionOptions(listing, 'doseg studies list').action(list);
  const showing = command
    .command('show')
    .description("Show a study's options, or write one as a register for what-if")
    .argument('<study>', 'its name or its id')
    .option('--option <label>', 'only this option')
    .option('--out <file>', "write the option's stations as a JSON register")
    .option('--test-points-out <file>', "write the study's test points as JSON, for what-if --test-points");
  addSessionOptions(showing, 'doseg studies show Krško', 'doseg studies show Krško --option B --out b.json').action(
    show,
  );
  command.addHelpText(
    'after',
    '\nExample:\n  doseg studies show Krško --option B --out b.json && doseg what-if b.json',
  );
}

async function list(options: SessionOptions): Promise<void> {
  const studies = (await withSession(options, (session) => session.studies.listStudies({}))).studies.map(summaryJson);
  const rows = studies.map(({ name, optionCount, stationCount, time, actor, id }) =>
    [name, optionCount, stationCount, timeText(time), actor, id].map(String),
  );
  if (options.json) printJson(studies);
  else
    print(rows.length === 0 ? 'No studies.' : formatTable(['Name', 'Options', 'Stations', 'Saved', 'By', 'Id'], rows));
}

async function show(idOrName: string, flags: ShowOptions): Promise<void> {
  const study = await withSession(flags, ({ studies }) => studies.getStudy({ idOrName }));
  const summary = summaryJson(required(study.summary, 'summary'));
  const options = chosen(study.options.map(studyOptionFromMessage), summary.name, flags);
  const { testPoints } = study;
  if (flags.out !== undefined) {
    await writeJson(
      flags.out,
      options[0].stations.map(({ station }) => stationJson(station)),
    );
    if (testPoints.length > 0 && flags.testPointsOut === undefined) {
      note('Note: the study has test points too. Write them with --test-points-out.');
    }
  }
  if (flags.testPointsOut !== undefined) await writeJson(flags.testPointsOut, testPoints);
  if (flags.json) printJson({ ...summary, options: options.map(optionJson), testPoints });
  else print(studyText(summary, options));
}

function writeJson(path: string, value: unknown): Promise<void> {
  return writeWholeFile(path, Buffer.from(`${JSON.stringify(value, undefined, 2)}\n`));
}

function chosen(all: StudyOption[], name: string, { option, out }: ShowOptions): StudyOption[] {
  const options = all.filter(({ label }) => label === (option ?? label));
  const labels = all.map(({ label }) => label).join(', ');
  if (options.length === 0) throw invalidInput(`The study "${name}" has no option ${option ?? ''}. It has ${labels}.`);
  if (options.length > 1 && out !== undefined) {
    throw invalidInput(`The study "${name}" has the options ${labels}. Say which to write with --option.`);
  }
  return options;
}

function summaryJson(summary: StudySummary): SummaryJson {
  return { ...summary, time: required(summary.time, 'time').toISOString() };
}

function optionJson({ label, stations }: StudyOption): object {
  return {
    label,
    stations: stations.map(({ station, etag }) => ({ station: stationJson(station), etag: etag ?? null })),
  };
}

function studyText({ name, note: remark, actor, time }: SummaryJson, options: StudyOption[]): string {
  const rows = options.flatMap(({ label, stations }) => stations.map((each) => [label, ...cellsOf(each)]));
  const table = formatTable(['Option', 'Id', 'Name', 'Frequency', 'Power', 'Site', 'Pattern', 'Is'], rows);
  return [`${name}, saved ${timeText(time)} by ${actor}`, remark, table].filter(Boolean).join('\n\n');
}

function cellsOf({ station, etag }: StudyStation): string[] {
  const { id, name, latitude, longitude, attenuationDb } = station;
  return [
    ...[id, name, frequencyLabel(station), powerText(station, 'en')],
    `${latitude.toFixed(5)}, ${longitude.toFixed(5)}`,
    attenuationDb.some(Boolean) ? 'directional' : 'non-directional',
    etag === undefined ? 'new' : 'a change',
  ];
}
