import { serveTasks } from '@doseg/concurrency';
import {
  type DriveTestOptions,
  type PatternOptions,
  type RegisterOptions,
  inspectPattern,
  inspectRegister,
  parseDriveTest,
  parseTestPoints,
} from '@doseg/station-files';
import { readUploadedAreas } from './read-uploaded-areas';

const tasks = {
  inspect: ({ bytes, name, options }: { bytes: Uint8Array; name: string; options: RegisterOptions }) =>
    inspectRegister(bytes, name, options),
  areas: readUploadedAreas,
  pattern: ({ bytes, name, options }: { bytes: Uint8Array; name: string; options: PatternOptions }) =>
    inspectPattern(bytes, name, options),
  driveTest: ({ bytes, name, options }: { bytes: Uint8Array; name: string; options: DriveTestOptions }) =>
    parseDriveTest(bytes, name, options),
  testPoints: ({ bytes, name, options }: { bytes: Uint8Array; name: string; options: RegisterOptions }) =>
    parseTestPoints(bytes, name, options),
};

export type UploadTasks = typeof tasks;
export default serveTasks(tasks);
