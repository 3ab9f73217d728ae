import { type RegisterOptions, inspectRegister } from '@doseg/registers';
import { serveTasks } from '@doseg/runtime';

const tasks = {
  inspect: ({ bytes, name, options }: { bytes: Uint8Array; name: string; options: RegisterOptions }) =>
    inspectRegister(bytes, name, options),
};

export type UploadTasks = typeof tasks;
export default serveTasks(tasks);
