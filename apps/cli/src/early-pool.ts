import { WorkerPool } from '@doseg/runtime';

let early: WorkerPool | undefined;

/** Starts the threads on the cores that are idle while the command loads. Not if it may want another number, or none. */
export function startPoolEarly(argv: readonly string[], env: NodeJS.ProcessEnv): void {
  if (env.DOSEG_THREADS === undefined && !argv.some((word) => /^(--threads|--help|-h)\b/.test(word))) early = newPool();
}

/** The pool for a command's calculation, with its threads starting. */
export function takePool(threads?: number): WorkerPool {
  const pool = early ?? newPool(threads);
  early = undefined;
  return pool;
}

function newPool(threads?: number): WorkerPool {
  const pool = new WorkerPool(threads);
  pool.warmUp(['fm-field']);
  return pool;
}
