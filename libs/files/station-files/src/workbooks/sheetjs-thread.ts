import { once } from 'node:events';
import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';
import { invalidInput, messageOf } from '@doseg/fault';
import type { ParsingOptions, WorkBook } from '@e965/xlsx';
import { MAX_WORKBOOK_HEAP_MIB, MAX_WORKBOOK_SECONDS } from '../limits';
import { damaged, passwordProtected } from './faults';

/** Values and their number formats only. Dates stay numbers, so that no time zone can move them. */
const OPTIONS: ParsingOptions = { dense: true, cellNF: true, cellText: false, cellHTML: false, cellFormula: false };

const THREAD = `
  const { parentPort, workerData: { library, bytes, options } } = require('node:worker_threads');
  const { SheetNames, Sheets, Workbook } = require(library).read(Buffer.from(bytes), options);
  parentPort.postMessage({ SheetNames, Sheets, Workbook });`;

/** SheetJS has no limits of its own, so it runs in a thread that has them. A server goes on answering meanwhile. */
export async function readWithSheetJs(bytes: Uint8Array, fileName: string): Promise<WorkBook> {
  const worker = new Worker(THREAD, {
    eval: true,
    execArgv: [],
    workerData: { library: createRequire(import.meta.url).resolve('@e965/xlsx'), bytes, options: OPTIONS },
    resourceLimits: { maxOldGenerationSizeMb: MAX_WORKBOOK_HEAP_MIB },
  });
  const signal = AbortSignal.timeout(MAX_WORKBOOK_SECONDS * 1000);
  try {
    const [workbook] = (await once(worker, 'message', { signal })) as [WorkBook];
    return workbook;
  } catch (cause) {
    if (signal.aborted || /memory limit/.test(messageOf(cause))) {
      const limit = signal.aborted ? `${MAX_WORKBOOK_SECONDS} s` : `${MAX_WORKBOOK_HEAP_MIB} MiB`;
      throw invalidInput(`${fileName}: reading it takes more than the limit of ${limit}. Save the register as CSV.`);
    }
    throw /password|encrypt/i.test(messageOf(cause)) ? passwordProtected(fileName) : damaged(fileName, cause);
  } finally {
    await worker.terminate();
  }
}
