import { Fault } from '@doseg/fault';
import type { News } from './store/news';

/** For a call that never ends by itself: gives a function that waits for news, and throws once the call or the registry ends. */
export function whileServing(news: News, call: AbortSignal, draining: AbortSignal): () => Promise<void> {
  // The registry announces its own draining as news.
  const next = news.follow(call);
  return async () => {
    if (!draining.aborted) await next();
    call.throwIfAborted();
    if (draining.aborted) throw new Fault('unavailable', 'The registry is shutting down. Call again.');
  };
}
