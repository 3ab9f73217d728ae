import { WRITE_KINDS, type Write } from './model';
import { FAULT_KINDS, type PlannedFault } from './schedule';
import { MEMBERS } from './topology';

/** What the rounds that passed add up to. */
export interface Tally {
  readonly faults: PlannedFault[];
  readonly recoverySeconds: number[];
  writes: readonly Write[];
  made: readonly Write[];
  events: number;
}

export function printSummary({ faults, recoverySeconds, writes, made, events }: Tally): void {
  const byKind = (some: PlannedFault[]): object =>
    Object.fromEntries(FAULT_KINDS.map((kind) => [kind, some.filter((fault) => fault.kind === kind).length]));
  const byRole = MEMBERS.map(({ role }) => [role, byKind(faults.filter(({ member }) => member.role === role))]);
  console.table(Object.fromEntries([...byRole, ['all', byKind(faults)]]));

  const byOutcome = (some: readonly Write[]): object => ({
    acknowledged: some.filter(({ outcome }) => outcome === 'acknowledged').length,
    refused: some.filter(({ outcome }) => outcome === 'refused').length,
    unanswered: some.filter(({ outcome }) => outcome === 'unanswered').length,
    'unanswered, but made': some.filter((write) => write.outcome === 'unanswered' && made.includes(write)).length,
    'sent again': some.filter(({ attempts }) => attempts > 1).length,
  });
  const rows = WRITE_KINDS.map((kind) => [kind, byOutcome(writes.filter(({ intent }) => intent.kind === kind))]);
  console.table(Object.fromEntries([...rows, ['all', byOutcome(writes)]]));

  const sorted = recoverySeconds.toSorted((a, b) => a - b).map((seconds) => seconds.toFixed(0));
  console.log(`${sorted.length} rounds passed, with ${faults.length} faults and ${events} events.`);
  if (sorted.length > 0)
    console.log(`Recovery took ${sorted[sorted.length >> 1]} s at the median, and at most ${sorted.at(-1)} s.`);
}
