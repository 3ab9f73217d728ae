import { type Fault, invalidInput } from '@doseg/fault';
import { MAX_UNPACKED_BYTES } from '../limits';

export const damaged = (fileName: string, cause?: unknown): Fault =>
  invalidInput(`${fileName}: the workbook is damaged or cut short.`, cause);

export const passwordProtected = (fileName: string): Fault =>
  invalidInput(`${fileName}: the workbook has a password. Save it without one.`);

export const tooLargeUnpacked = (fileName: string): Fault =>
  invalidInput(`${fileName}: unpacked, it is larger than the limit of ${MAX_UNPACKED_BYTES / 2 ** 20} MiB.`);

/** Stands for a formula that was saved without its result. */
export const UNCALCULATED = '#UNCALCULATED!';
/** Stands for a formula's error that SheetJS has no name for. */
export const OTHER_ERROR = '#ERROR!';
