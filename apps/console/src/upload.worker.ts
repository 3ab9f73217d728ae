import { serveTasks } from '@doseg/concurrency';
import { type RegisterOptions, inspectRegister } from '@doseg/station-files';
import { readUploadedAreas } from './read-uploaded-areas';

const tasks = {
  inspect: ({ bytes, name, options }: { bytes: Uint8Array; name: string; options: RegisterOptions }) =>
    inspectRegister(bytes, name, options),
  areas: readUploadedAreas,
};

export type UploadTasks = typeof tasks;
export default serveTasks(tasks);
