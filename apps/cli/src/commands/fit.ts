import { extname, resolve } from 'node:path';
import { DEEPEST_NULL_RANGE, DEFAULT_DEEPEST_NULL_DB, stationToMessage, testPointToMessage } from '@doseg/api';
import { storedStations } from '@doseg/evaluation';
import { invalidInput, required } from '@doseg/fault';
import { writeWholeFile } from '@doseg/file-io';
import type { FitPatternRequest } from '@doseg/proto/evaluator/v1/fit';
import { decimalIn } from '@doseg/server';
import { type Command, Option } from 'commander';
import { addRegisterOptions, readRegisters } from '../options/register';
import { type TestPointFlags, testPointsOf, testPointsOption } from '../options/test-points';
import { print, printJson, printWarnings } from '../output';
import { withProgress } from '../register/answers';
import { fitJson } from '../register/fit-json';
import { type Session, type SessionOptions, addSessionOptions, withSession } from '../register/session';
import { fitText } from '../text/fit';

interface FitOptions extends SessionOptions, TestPointFlags {
  readonly out: string;
  readonly deepestNull: number;
  readonly onlyLegalAreas?: boolean;
  readonly onlyInhabited?: boolean;
  readonly ignoreAbroad?: boolean;
}

type Request = Pick<FitPatternRequest, 'station' | 'testPoints'>;

export function define(command: Command): void {
  command
    .argument('<file>', 'one FM station as it is asked for, as a register; with a known id it replaces that station')
    .requiredOption('--out <file.json>', 'where to write the fitted station, as a register')
    .addOption(
      new Option('--deepest-null <dB>', 'how far below its maximum the antenna can go')
        .argParser(decimalIn(DEEPEST_NULL_RANGE))
        .default(DEFAULT_DEEPEST_NULL_DB),
    )
    .option('--only-legal-areas', "protect a covered cell only if it is in its station's legal area")
    .option('--only-inhabited', 'protect a covered cell only if somebody lives in it')
    .option('--ignore-abroad', "leave out GE84's test at foreign stations")
    .addOption(testPointsOption().conflicts('ignoreAbroad'));
  addSessionOptions(
    addRegisterOptions(command),
    'doseg fit application.csv --out fitted.json',
    'doseg fit notice.txt --out counter-proposal.json --ignore-abroad',
  ).action(async (file: string, options: FitOptions) => {
    checkOut(file, options.out);
    await withSession(options, (session) => fit(session, file, options));
  });
}

function checkOut(file: string, out: string): void {
  if (extname(out).toLowerCase() !== '.json') {
    throw invalidInput(
      `${out}: the fitted station is written as JSON, so name the file .json. \`doseg stations convert\` turns it into CSV or a T01 notice.`,
    );
  }
  if (resolve(out) === resolve(file))
    throw invalidInput(`${out}: that is the request, which would be lost. Name another file.`);
}

async function fit(session: Session, file: string, options: FitOptions): Promise<void> {
  const { deepestNull, onlyLegalAreas = false, onlyInhabited = false, ignoreAbroad = false } = options;
  const request = {
    ...(await readRequest(session, file, options)),
    ...{ deepestNullDb: deepestNull, onlyLegalAreas, onlyInhabited, ignoreAbroad },
  };
  const parts = await withProgress(session.fits.fitPattern(request), 'fit');
  const answer = fitJson(required(parts.find((part) => part.$case === 'fitted')?.value, 'fitted'), options.out);
  await writeWholeFile(options.out, `${JSON.stringify([answer.parameters], undefined, 2)}\n`);
  printWarnings(answer.warnings);
  if (options.json) printJson(answer);
  else print(fitText(answer));
}

async function readRequest({ registry }: Session, file: string, options: FitOptions): Promise<Request> {
  const known = await storedStations(registry);
  const { entries, suppressions } = await readRegisters([file], options, { known });
  if (suppressions.length > 0) {
    throw invalidInput(suppressions.map(({ place }) => `${place}: a suppressed station has no pattern to fit.`));
  }
  if (entries.length !== 1) {
    throw invalidInput(
      `${file}: a fit is for one station, and there are ${entries.length}. --skip-station leaves one out.`,
    );
  }
  const testPoints = await testPointsOf(options, known);
  return { station: stationToMessage(entries[0].station), testPoints: testPoints.map(testPointToMessage) };
}
