import { writeWholeFile } from '@doseg/file-io';
import { type Register, registerCsv, registerT01, stationJson } from '@doseg/station-files';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { type RegisterFlags, addRegisterOptions, readRegisters } from '../options/register';
import { note } from '../output';

interface ConvertFlags extends RegisterFlags {
  readonly to: 'csv' | 'json' | 't01';
  readonly out?: string;
  readonly administration: string;
  readonly polarisation: 'h' | 'v';
}

export function defineConvert(command: Command): void {
  addRegisterOptions(command)
    .description("Write a register in Doseg's own columns, as JSON, or as ITU T01 notices")
    .argument('<file...>', 'CSV, XLSX, XLS, ODS, JSON or ITU T01 notices; several files are read as one register')
    .addOption(new Option('--to <format>', 'what to write').choices(['csv', 'json', 't01']).makeOptionMandatory())
    .option('--out <file>', 'where to write it, in place of standard output')
    .option('--administration <symbol>', "for t01: the ITU's symbol of who notifies", ituSymbol, 'SVN')
    .addOption(
      new Option('--polarisation <plane>', 'for t01: the polarisation to notify').choices(['h', 'v']).default('h'),
    )
    .addHelpText('after', '\nExample:\n  doseg stations convert postaje.xlsx --to t01 --out notices.txt')
    .action(async (files: string[], flags: ConvertFlags) => {
      const { bytes, notes } = await convert(await readRegisters(files, flags), flags);
      if (flags.out === undefined) process.stdout.write(bytes);
      else await writeWholeFile(flags.out, bytes);
      for (const text of notes) note(`Note: ${text}`);
    });
}

function ituSymbol(text: string): string {
  if (!/^[a-z]{1,3}$/i.test(text)) throw new InvalidArgumentError('It must be one to three letters, such as SVN.');
  return text.toUpperCase();
}

async function convert(
  register: Register,
  { to, administration, polarisation }: ConvertFlags,
): Promise<{ bytes: Uint8Array; notes: string[] }> {
  if (to === 't01') return registerT01(register, { administration, polarisation: polarisation === 'h' ? 'H' : 'V' });
  const stations = register.entries.map(({ station }) => station);
  return {
    bytes:
      to === 'csv'
        ? await registerCsv(stations)
        : Buffer.from(`${JSON.stringify(stations.map(stationJson), undefined, 2)}\n`),
    notes: register.suppressions.map(({ id, place }) => `${place}: it suppresses ${id}, which only a notice can say.`),
  };
}
