import { Fault, invalidInput } from '@doseg/fault';
import { readInputFile } from '@doseg/file-io';
import { Mapping } from './columns/mapping';
import { Findings } from './findings';
import { withLiteralRows } from './formats/literal-rows';
import { openSheet } from './formats/open-sheet';
import { MAX_REGISTER_BYTES } from './limits';
import { readFileBeside } from './patterns/file-beside';
import { type Reading, readSheet } from './read-sheet';
import type { Inspection, Register, RegisterOptions } from './register';

/** A register on disk, with the pattern files that it names. Throws one fault that lists all that is wrong. */
export async function readRegister(path: string, options: RegisterOptions = {}): Promise<Register> {
  const readBeside = (name: string): Promise<Uint8Array> => readFileBeside(path, name);
  return withoutFaults(await inspect(await readInputFile(path, MAX_REGISTER_BYTES), path, options, readBeside));
}

/** A register in memory, such as an upload. It can name no other file. */
export async function parseRegister(
  bytes: Uint8Array,
  fileName: string,
  options: RegisterOptions = {},
): Promise<Register> {
  return withoutFaults(await inspect(bytes, fileName, options));
}

/** As `parseRegister`, but the faults come back as data beside the stations that have none. */
export function inspectRegister(
  bytes: Uint8Array,
  fileName: string,
  options: RegisterOptions = {},
): Promise<Inspection> {
  return inspect(bytes, fileName, options);
}

function withoutFaults({ faults, ...register }: Inspection): Register {
  if (faults.length > 0) throw invalidInput(faults.map(({ message }) => message));
  return register;
}

async function inspect(
  bytes: Uint8Array,
  fileName: string,
  options: RegisterOptions,
  readBeside?: Reading['readBeside'],
): Promise<Inspection> {
  const findings = new Findings(fileName);
  try {
    if (bytes.length > MAX_REGISTER_BYTES) {
      throw invalidInput(`${fileName}: it is larger than the limit of ${MAX_REGISTER_BYTES / 2 ** 20} MiB.`);
    }
    const reading = { options, findings, readBeside, mapping: new Mapping(options.columns) };
    const sheet = withLiteralRows(await openSheet(bytes, reading), findings);
    const { suppressions = [] } = sheet;
    const entries = sheet.headings.length > 0 ? await readSheet(sheet, reading) : [];
    if (entries.length + suppressions.length + findings.faults.length === 0) findings.fault('it holds no stations.');
    return { entries, suppressions, notes: findings.notes, faults: findings.faults };
  } catch (error) {
    if (!(error instanceof Fault) || error.code !== 'invalid-input') throw error;
    const faults = [...findings.faults, { message: error.message }];
    return { entries: [], suppressions: [], notes: findings.notes, faults };
  }
}
