import { type Interceptor, watchSilence } from '@doseg/grpc';
import type { Logger } from '@doseg/telemetry';
import { ruleOf } from '../access/rule-table';

/** A caller that has gone silent would keep its places among the heavy calls. Other calls cost little, and are left. */
export function dropSilentCallers(logger: Logger): Interceptor {
  return (call, proceed) => {
    const { rpc, peer, socket } = call;
    if (ruleOf(rpc)?.kind !== 'heavy' || !socket) return proceed(call);
    const watch = watchSilence(socket, () => {
      logger.warn({ rpc, peer }, 'A caller does not answer; its calls are ended.');
      socket.destroy();
    });
    return proceed(call).finally(() => watch.stop());
  };
}
