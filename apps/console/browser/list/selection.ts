import { useMemo, useState } from 'preact/hooks';
import type { Site } from '../../src/views';

export interface Selection {
  /** In the list's order. A station that the filter hides is not among them, so nothing is done to it unseen. */
  readonly ids: readonly string[];
  readonly isAll: boolean;
  readonly has: (id: string) => boolean;
  readonly toggle: (id: string) => void;
  readonly toggleAll: () => void;
  readonly clear: () => void;
}

/** The ticked ones among all the stations that match, shown yet or not. */
export function useSelection(matches: readonly Site[] = []): Selection {
  const [ticked, setTicked] = useState<ReadonlySet<string>>(new Set());
  const ids = useMemo(() => matches.map(({ id }) => id).filter((id) => ticked.has(id)), [matches, ticked]);
  const isAll = ids.length > 0 && ids.length === matches.length;
  return {
    ids,
    isAll,
    has: (id) => ticked.has(id),
    toggle: (id) => setTicked(new Set(ticked.has(id) ? [...ticked].filter((other) => other !== id) : [...ticked, id])),
    toggleAll: () => setTicked(new Set(isAll ? [] : matches.map(({ id }) => id))),
    clear: () => setTicked(new Set()),
  };
}
