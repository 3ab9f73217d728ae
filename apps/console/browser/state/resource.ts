import { type Fault, toFault } from '@doseg/fault';
import { useEffect, useState } from 'preact/hooks';
import { type Topic, changes } from './live';
import { requestJson } from './request';

export interface Resource<Value> {
  readonly value?: Value;
  readonly fault?: Fault;
  /** Whether `value` is the answer to the present address, and not one kept from an earlier. */
  readonly fresh: boolean;
  readonly retry: () => void;
}

export interface ResourceOptions<Value> {
  /** It is loaded again whenever this changes on the server. */
  readonly follows?: Topic;
  /** While this stays the same, the old value is shown until that of a new address arrives. */
  readonly subject?: string;
  readonly load?: (address: string, sending: { signal: AbortSignal }) => Promise<Value>;
}

interface Answer<Value> extends Pick<Resource<Value>, 'value' | 'fault'> {
  readonly address?: string;
  readonly subject?: string;
}

/** What the server has at an address. With no address, nothing is loaded. */
export function useResource<Value>(address: string | undefined, options: ResourceOptions<Value> = {}): Resource<Value> {
  const { follows, subject = address, load = requestJson<Value> } = options;
  const [answer, setAnswer] = useState<Answer<Value>>({});
  const [attempt, setAttempt] = useState(0);

  useEffect(() => {
    if (address === undefined) return undefined;
    const stop = new AbortController();
    let failed = false;
    const loadOnce = async (): Promise<void> => {
      const outcome = await load(address, stop).then(
        (value) => ({ value, fault: undefined }),
        (error: unknown) => ({ fault: toFault(error) }),
      );
      failed = outcome.fault !== undefined;
      if (stop.signal.aborted) return;
      // A failure to refresh leaves what was shown.
      setAnswer((old) => ({ value: old.address === address ? old.value : undefined, ...outcome, address, subject }));
    };
    const refresh = oneAtATime(loadOnce);
    refresh();
    const unsubscribe = changes.subscribe(() => {
      if ((follows && changes.value.has(follows)) || (failed && changes.value.has('connection'))) refresh();
    });
    return () => {
      unsubscribe();
      stop.abort();
    };
  }, [address, attempt]);

  const fresh = address !== undefined && answer.address === address;
  return {
    value: address !== undefined && answer.subject === subject ? answer.value : undefined,
    fault: fresh ? answer.fault : undefined,
    fresh,
    retry() {
      setAnswer({});
      setAttempt(attempt + 1);
    },
  };
}

/** Calls during a run add one more run after it, so a slow server is neither flooded nor starved. */
function oneAtATime(run: () => Promise<void>): () => void {
  let queue = Promise.resolve();
  let waiting = false;
  return () => {
    if (waiting) return;
    waiting = true;
    queue = queue.then(() => {
      waiting = false;
      return run();
    });
  };
}
