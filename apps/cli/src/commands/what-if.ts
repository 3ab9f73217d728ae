import { storedStations } from '@doseg/evaluation';
import { invalidInput } from '@doseg/fault';
import { decimalIn, integerIn } from '@doseg/server';
import { type Command, Option } from 'commander';
import { addRegisterOptions, readRegisters } from '../options/register';
import { type TestPointFlags, testPointsOf, testPointsOption } from '../options/test-points';
import { addExaminationOptions } from '../register/examination';
import { type Proposal, type ProposalOptions, showProposal } from '../register/proposal';
import { type ScanOptions, showScan } from '../register/scan';
import { type Session, addSessionOptions, withSession } from '../register/session';

interface WhatIfOptions extends TestPointFlags, ProposalOptions, ScanOptions {
  readonly scan?: boolean;
}

export function define(command: Command): void {
  command
    .argument('<file...>', 'the proposed stations, as a register; one with a known id replaces that station')
    .addOption(new Option('--out <file>', 'write what is covered, lost and gained as GeoJSON').conflicts('scan'))
    .addOption(testPointsOption())
    .option('--scan', 'rank the frequencies for the one station of the file, whose own only tells the band');
  const frequency = decimalIn({ min: 0, max: 2000, unit: '' });
  const scanOptions = [
    new Option('--from <frequency>', 'the first: MHz for FM, kHz for medium wave (default: 87.6; 531)').argParser(
      frequency,
    ),
    new Option('--to <frequency>', 'the last, likewise (default: 107.9; 1602)').argParser(frequency),
    new Option('--step <kHz>', 'between them (default: 100; 9)').argParser(
      decimalIn({ min: 1, max: 20_500, unit: 'kHz' }),
    ),
    new Option('--exact <n>', 'compute so many of the best exactly; the rest are estimates (default: 5)').argParser(
      integerIn({ min: 0, max: 500, unit: '' }),
    ),
  ];
  for (const option of scanOptions) command.addOption(option.helpGroup('With --scan:'));
  addExaminationOptions(command);
  addSessionOptions(
    addRegisterOptions(command),
    'doseg what-if application.csv --out application.geojson',
    'doseg what-if application.csv --examination application --language sl',
    'doseg what-if notice.txt --test-points points.csv',
    'doseg what-if application.csv --scan --from 95 --to 100',
  ).action(whatIf);
}

async function whatIf(files: string[], options: WhatIfOptions): Promise<void> {
  const stray = (['from', 'to', 'step', 'exact'] as const).find((name) => options[name] !== undefined);
  if (stray && !options.scan) throw invalidInput(`--${stray} belongs to a scan. Add --scan.`);
  const unused = (['language', 'polarisation'] as const).find((name) => options[name] !== undefined);
  if (unused && options.examination === undefined) {
    throw invalidInput(`--${unused} belongs to the examination's files. Add --examination FOLDER.`);
  }
  await withSession(options, async (session) => {
    const proposal = await readProposal(session, files, options);
    await (options.scan ? showScan : showProposal)(session, proposal, options);
  });
}

async function readProposal({ registry }: Session, files: string[], options: WhatIfOptions): Promise<Proposal> {
  const known = await storedStations(registry);
  const { entries, suppressions } = await readRegisters(files, options, { known });
  if (suppressions.length > 0) {
    throw invalidInput(
      suppressions.map(({ place }) => `${place}: a proposal adds or changes stations, and suppresses none.`),
    );
  }
  if (options.scan && entries.length !== 1) {
    throw invalidInput(`${files.join(', ')}: a scan is for one station, and there are ${entries.length}.`);
  }
  return { stations: entries.map(({ station }) => station), testPoints: await testPointsOf(options, known) };
}
