import type { Counts, News } from '../../src/views';
import { requestLines, sessionEnded } from './request';
import { Store } from './store';

/** What a view can follow: the stations, the terrain and method, or anything in the register. */
export type Topic = 'station' | 'basis' | 'register';

const REFRESH_MS = 700;
const RETRY_MS = 2000;
/** Three of the server's heartbeats. */
const SILENCE_MS = 30_000;

export const serverLost = new Store(false);
export const counts = new Store<Counts | undefined>(undefined);
/** The share done of each running job, by station. */
export const jobs = new Store<ReadonlyMap<string, number>>(new Map());
/** The topics of the latest changes, and `connection` when the server is heard again. */
export const changes = new Store<ReadonlySet<Topic | 'connection'>>(new Set());

let gathered: Set<Topic | 'connection'> | undefined;

/** The first change is told at once, and a burst after it only now and then. */
export function announce(...topics: (Topic | 'connection')[]): void {
  if (gathered) {
    for (const topic of topics) gathered.add(topic);
    return;
  }
  const later = (gathered = new Set());
  changes.set(new Set(topics));
  setTimeout(() => {
    gathered = undefined;
    if (later.size > 0) announce(...later);
  }, REFRESH_MS);
}

/** Listens while the tab is in view: a browser allows only six connections to a server, for all its tabs. */
export function followRegister(): () => void {
  let listening = new AbortController();
  const onVisibility = (): void => {
    listening.abort();
    listening = new AbortController();
    if (!document.hidden) void keepListening(listening.signal, true);
  };
  void keepListening(listening.signal, false);
  document.addEventListener('visibilitychange', onVisibility);
  return () => {
    document.removeEventListener('visibilitychange', onVisibility);
    listening.abort();
  };
}

async function keepListening(stop: AbortSignal, wasAway: boolean): Promise<void> {
  for (let missed = wasAway; !sessionEnded.value; missed = true) {
    const heard = await listen(stop, missed);
    if (stop.aborted) return;
    // A stream also ends when a token expires or a replica is replaced. Only a failure to open one is a loss.
    serverLost.set(!heard);
    await new Promise((resolve) => setTimeout(resolve, heard ? RETRY_MS / 10 : RETRY_MS));
  }
}

/** Until the stream breaks. Says whether anything was heard. */
async function listen(stop: AbortSignal, missed: boolean): Promise<boolean> {
  const silence = new AbortController();
  const wind = (): number => setTimeout(() => silence.abort(), SILENCE_MS);
  let watchdog = wind();
  let heard = false;
  try {
    for await (const news of requestLines<News>('/api/events', { signal: AbortSignal.any([stop, silence.signal]) })) {
      clearTimeout(watchdog);
      watchdog = wind();
      if (news.kind === 'heartbeat') continue;
      if (!heard) serverLost.set(false);
      if (!heard && missed) announce('connection', 'station', 'basis', 'register');
      heard = true;
      take(news);
    }
  } catch {
    // The caller tries again, whatever the cause.
  }
  clearTimeout(watchdog);
  return heard;
}

function take(news: Exclude<News, { kind: 'heartbeat' }>): void {
  if (news.kind === 'job') jobs.set(new Map(jobs.value).set(news.stationId, news.share));
  else if (news.kind === 'event') announce('register', news.topic === 'evaluation' ? 'register' : news.topic);
  else {
    counts.set(news.counts);
    if (news.counts.pending === 0) jobs.set(new Map());
  }
}
