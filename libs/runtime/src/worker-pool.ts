import { availableParallelism } from 'node:os';
import { Fault, type FaultCode, toFault } from '@doseg/fault';
import type { Piscina } from 'piscina';
import { packagePath } from './package';

type Tasks = Record<string, (input: never) => unknown>;

interface TaskMessage {
  readonly task: string;
  readonly input: unknown;
}

/** A fault would lose its code between threads, so it travels as data. */
type Outcome = { readonly output: unknown } | { readonly code: FaultCode; readonly message: string };

/** The default export of a `*.worker.ts` file. */
export function serveTasks(tasks: Tasks): (message: TaskMessage) => Promise<Outcome> {
  return async ({ task, input }) => {
    try {
      return { output: await tasks[task](input as never) };
    } catch (error) {
      const { code, message } = toFault(error);
      return { code, message };
    }
  };
}

/** Runs one task of a worker file on some thread. Input and output are copied; a SharedArrayBuffer is shared. */
export type TaskRunner<Worker extends Tasks> = <Name extends keyof Worker & string>(
  task: Name,
  input: Parameters<Worker[Name]>[0],
  signal?: AbortSignal,
) => Promise<Awaited<ReturnType<Worker[Name]>>>;

/** The threads of one process, shared by all its services. They start with the first task. */
export class WorkerPool {
  #piscina?: Promise<Piscina<TaskMessage, Outcome>>;
  #closed = false;

  constructor(readonly threads = availableParallelism()) {}

  /** The tasks of `<name>.worker.ts`. Keep each short: a cancelled call starts no more, but one that runs is finished. */
  tasksOf<Worker extends Tasks>(name: string): TaskRunner<Worker> {
    const filename = packagePath('dist', 'workers', `${name}.js`);
    return async (task, input, signal): Promise<never> => {
      const piscina = await this.#start();
      signal?.throwIfAborted();
      const outcome = await piscina.run({ task, input }, { filename });
      if ('code' in outcome) throw new Fault(outcome.code, outcome.message);
      return outcome.output as never;
    };
  }

  /** Starts the threads now, so that they are ready by the first task. A failure shows then. */
  warmUp(): void {
    this.#start().catch(() => undefined);
  }

  async close(): Promise<void> {
    this.#closed = true;
    await (await this.#piscina)?.destroy();
  }

  #start(): Promise<Piscina<TaskMessage, Outcome>> {
    if (this.#closed) throw new Fault('unavailable', 'The service is shutting down.');
    const { threads } = this;
    this.#piscina ??= import('piscina').then(
      ({ Piscina }) =>
        new Piscina({ minThreads: threads, maxThreads: threads, concurrentTasksPerWorker: 2, recordTiming: false }),
    );
    return this.#piscina;
  }
}
