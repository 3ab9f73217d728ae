import { type IncomingCall, type Interceptor, SHUTTING_DOWN } from '@doseg/grpc';
import { ruleOf } from '../access/rule-table';

/** Ends every watch when the service begins to drain, so that its caller resumes it on another replica. */
export function endFeeds(draining: AbortSignal): Interceptor {
  const feeds = new Set<IncomingCall>();
  draining.addEventListener('abort', () => feeds.forEach((feed) => feed.abort(SHUTTING_DOWN)));
  return async (call, proceed) => {
    if (ruleOf(call.rpc)?.kind !== 'feed') return proceed(call);
    draining.throwIfAborted();
    feeds.add(call);
    return proceed(call).finally(() => feeds.delete(call));
  };
}
