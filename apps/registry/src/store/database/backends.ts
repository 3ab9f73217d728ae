// What the server says its backends are doing. Every statement of a registry begins with a comment that tags it, since
// behind a pooler a connection has no backend of its own.

export function tagged(tag: string, sql: string): string {
  return `/* doseg ${tag} */ ${sql}`;
}

/** A backend of a registry's that is in a statement or a transaction. */
export interface Backend {
  readonly pid: number;
  readonly tag: string;
  /** When it last began or ended a statement. */
  readonly since: string;
  /** How long its transaction has been without a statement. */
  readonly idleSeconds: number;
  /** `work` is all but the other two: running, or waiting for the disk or a lock. */
  readonly awaits: 'registry' | 'standby' | 'work';
  /** The backends that hold a lock that it needs. */
  readonly blockers: readonly number[];
}

export const BACKENDS_SQL = `
  select pid, split_part(query, ' ', 3) as tag, state_change::text as since,
    case when state = 'active' then 0 else extract(epoch from now() - state_change)::int end as "idleSeconds",
    case when state <> 'active' or wait_event_type = 'Client' then 'registry'
      when wait_event = 'SyncRep' then 'standby' else 'work' end as awaits,
    case when wait_event_type = 'Lock' then pg_blocking_pids(pid) else '{}' end as blockers
  from pg_stat_activity
  where datname = current_database() and state <> 'idle' and query like '/* doseg %'`;

/** Unless it has moved on since it was seen. */
export const END_BACKEND_SQL = `
  select pg_terminate_backend(pid) from pg_stat_activity where pid = $1 and state_change::text = $2`;

export interface Stalls {
  /** Backends that hold up others for a registry that has stopped or vanished. */
  readonly abandoned: readonly Backend[];
  /** What holds up the writes and is not for a registry to mend. */
  readonly obstacle?: string;
}

/**
 * Gives a function to call with each look at the backends. The server times an idle transaction, but no wait within a
 * statement, so that is timed by the looks in a row that find it the same.
 */
export function stallFinder(limitSeconds: number, lookEverySeconds: number): (backends: readonly Backend[]) => Stalls {
  let counts = new Map<string, number>();
  let ended = new Set<string>();
  const keyOf = ({ pid, since, awaits }: Backend): string => `${pid} ${since} ${awaits}`;

  return (backends) => {
    counts = new Map(backends.map(keyOf).map((key) => [key, (counts.get(key) ?? 0) + 1]));
    const stalled = backends.filter(
      (backend) => Math.max(backend.idleSeconds, (counts.get(keyOf(backend)) ?? 0) * lookEverySeconds) >= limitSeconds,
    );
    const blocking = new Set(backends.flatMap(({ blockers }) => blockers));
    const holders = stalled.filter(({ pid, awaits }) => awaits === 'registry' && blocking.has(pid));
    const abandoned = holders.filter((holder) => !ended.has(keyOf(holder)));
    const undying = holders.find((holder) => !abandoned.includes(holder))?.pid;
    ended = new Set(holders.map(keyOf));

    const isForeign = (pid: number): boolean => backends.every((backend) => backend.pid !== pid);
    const holder = undying ?? stalled.flatMap(({ blockers }) => blockers).find(isForeign);
    if (holder !== undefined)
      return { abandoned, obstacle: `PostgreSQL's process ${holder} holds a lock that writes need.` };
    if (stalled.some(({ awaits }) => awaits === 'standby')) {
      return { abandoned, obstacle: 'PostgreSQL cannot commit, since its synchronous standby does not answer.' };
    }
    return { abandoned };
  };
}
