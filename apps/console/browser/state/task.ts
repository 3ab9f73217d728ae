import { type Fault, toFault } from '@doseg/fault';
import { useEffect, useRef, useState } from 'preact/hooks';

export interface Running {
  readonly signal: AbortSignal;
  readonly onProgress: (share: number) => void;
}

interface Outcome<Result> {
  readonly busy: boolean;
  readonly progress?: number;
  readonly result?: Result;
  readonly fault?: Fault;
}

export interface Task<Result> extends Outcome<Result> {
  readonly run: (work: (running: Running) => Promise<Result>) => void;
  /** Stops the work, and forgets its outcome. */
  readonly reset: () => void;
}

/** Work that the user starts. It stops when it is started again, or when its component goes. */
export function useTask<Result>(): Task<Result> {
  const [outcome, setOutcome] = useState<Outcome<Result>>({ busy: false });
  const latest = useRef<AbortController | undefined>(undefined);
  useEffect(() => () => latest.current?.abort(), []);
  return {
    ...outcome,
    run(work) {
      latest.current?.abort();
      const { signal } = (latest.current = new AbortController());
      const report = (news: Outcome<Result>): void => {
        if (!signal.aborted) setOutcome(news);
      };
      report({ busy: true });
      work({ signal, onProgress: (progress) => report({ busy: true, progress }) }).then(
        (result) => report({ busy: false, result }),
        (error: unknown) => report({ busy: false, fault: toFault(error) }),
      );
    },
    reset() {
      latest.current?.abort();
      setOutcome({ busy: false });
    },
  };
}
