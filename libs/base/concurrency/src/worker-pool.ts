import { createRequire } from 'node:module';
import { availableParallelism, constants, getPriority, setPriority } from 'node:os';
import { isMainThread } from 'node:worker_threads';
import { Fault, type FaultCode, toFault } from '@doseg/fault';
import { packagePath } from '@doseg/file-io';
import type { Piscina } from 'piscina';

/** A thread's garbage is rasters, which are freed only when its young objects are collected. So that should be often. */
const WORKER_LIMITS = { maxYoungGenerationSizeMb: 12 };
const WORKER_NICENESS = 7;

type Tasks = Record<string, (input: never) => unknown>;

interface TaskMessage {
  /** Without one, the file is only loaded. */
  readonly task?: string;
  readonly input: unknown;
}

/** A fault would lose its code between threads, so it travels as data. */
type Outcome = { readonly output: unknown } | { readonly code: FaultCode; readonly message: string };

/** The default export of a `*.worker.ts` file. */
export function serveTasks(tasks: Tasks): (message: TaskMessage) => Promise<Outcome> {
  giveWayToMainThread();
  return async ({ task, input }) => {
    try {
      return { output: task && (await tasks[task](input as never)) };
    } catch (error) {
      const { code, message } = toFault(error);
      return { code, message };
    }
  };
}

/** The main thread feeds the others and answers every call, so it should not wait for a core. Only Linux ranks threads singly. */
function giveWayToMainThread(): void {
  if (isMainThread || process.platform !== 'linux') return;
  try {
    setPriority(Math.min(getPriority(process.pid) + WORKER_NICENESS, constants.priority.PRIORITY_LOW));
  } catch {
    // A sandbox may forbid it, which costs only a little time.
  }
}

/** Runs one task of a worker file on some thread. Input and output are copied; a SharedArrayBuffer is shared. */
export type TaskRunner<Worker extends Tasks> = <Name extends keyof Worker & string>(
  task: Name,
  input: Parameters<Worker[Name]>[0],
  signal?: AbortSignal,
) => Promise<Awaited<ReturnType<Worker[Name]>>>;

/** The threads of one process, shared by all its services. They start with the first task. */
export class WorkerPool {
  #piscina?: Piscina<TaskMessage, Outcome>;
  #closed = false;

  constructor(readonly threads = availableParallelism()) {}

  /** The tasks of `<name>.worker.ts`. Keep each short: a cancelled call starts no more, but one that runs is finished. */
  tasksOf<Worker extends Tasks>(name: string): TaskRunner<Worker> {
    const filename = workerFile(name);
    return async (task, input, signal): Promise<never> => {
      const piscina = this.#start();
      signal?.throwIfAborted();
      const outcome = await piscina.run({ task, input }, { filename });
      if ('code' in outcome) throw new Fault(outcome.code, outcome.message);
      return outcome.output as never;
    };
  }

  /** Starts the threads now, and has each load some worker files, so that they are ready by the first task. A failure shows then. */
  warmUp(names: readonly string[]): void {
    for (const filename of names.map(workerFile)) {
      for (let thread = 0; thread < this.threads; thread++) {
        this.#start()
          .run({ input: undefined }, { filename })
          .catch(() => undefined);
      }
    }
  }

  async close(): Promise<void> {
    this.#closed = true;
    await this.#piscina?.destroy();
  }

  #start(): Piscina<TaskMessage, Outcome> {
    if (this.#closed) throw new Fault('unavailable', 'The service is shutting down.');
    if (this.#piscina) return this.#piscina;
    const { threads } = this;
    // Loaded only by a process that needs threads.
    const library = createRequire(import.meta.url)('piscina') as { Piscina: typeof Piscina };
    const options = {
      minThreads: threads,
      maxThreads: threads,
      concurrentTasksPerWorker: 2,
      recordTiming: false,
      resourceLimits: WORKER_LIMITS,
    };
    return (this.#piscina = new library.Piscina(options));
  }
}

/** The bundle of `<name>.worker.ts`. */
export function workerFile(name: string): string {
  return packagePath('dist', 'workers', name, 'main.js');
}
