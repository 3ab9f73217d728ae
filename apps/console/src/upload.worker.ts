import { serveTasks } from '@doseg/concurrency';
import { type RegisterOptions, inspectRegister } from '@doseg/station-files';

const tasks = {
  inspect: ({ bytes, name, options }: { bytes: Uint8Array; name: string; options: RegisterOptions }) =>
    inspectRegister(bytes, name, options),
};

export type UploadTasks = typeof tasks;
export default serveTasks(tasks);
