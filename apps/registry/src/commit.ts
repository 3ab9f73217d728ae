import type { CallContext } from '@doseg/grpc';
import type { Change } from './changes';
import { authorOf } from './requests';
import type { RegisterStore } from './store/store';
import { once } from './store/writes/idempotency';

/** Makes a caller's change in one write, unless its key has been used before. */
export function commit<Answer>(store: RegisterStore, change: Change<Answer>, call: CallContext): Promise<Answer> {
  return store.write(authorOf(call, change.reason), (ledger) => once(ledger, change, () => change.apply(ledger)));
}
