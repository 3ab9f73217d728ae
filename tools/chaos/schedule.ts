import type { Random } from './random';
import { MEMBERS, type Member, peersOf } from './topology';

export const FAULT_KINDS = ['kill', 'stop', 'partition'] as const;

export interface PlannedFault {
  readonly kind: (typeof FAULT_KINDS)[number];
  readonly member: Member;
  /** For a partition: the one peer that the member loses. Without it, the member loses all. */
  readonly peer?: Member;
  readonly startSeconds: number;
  /** How long it lasts. A process that was killed then still has to start. */
  readonly seconds: number;
}

const SECONDS_PER_FAULT = 1.5;
const LONGEST_SHORT_SECONDS = 5;
/** Longer than the 20 s after which a silent peer is given up. */
const LONG_SECONDS = 25;
const LONG_SHARE = 0.05;

/** One round's faults in the order of their start. They overlap, and only a round that is long enough has long ones. */
export function planFaults(random: Random, count: number): PlannedFault[] {
  const roundSeconds = count * SECONDS_PER_FAULT;
  const faults: PlannedFault[] = [];
  while (faults.length < count) {
    const [kind, member] = [random.pick(FAULT_KINDS), random.pick(MEMBERS)];
    const peer = kind === 'partition' && random.chance(0.5) ? random.pick(peersOf(member)) : undefined;
    const isLong = roundSeconds > LONG_SECONDS && random.chance(LONG_SHARE);
    const seconds = isLong ? LONG_SECONDS : random.between(0.2, LONGEST_SHORT_SECONDS);
    const fault = {
      kind,
      member,
      peer,
      seconds,
      startSeconds: random.between(0, roundSeconds - (isLong ? seconds : 0)),
    };
    if (!faults.some((other) => clash(fault, other))) faults.push(fault);
  }
  return faults.sort((a, b) => a.startSeconds - b.startSeconds);
}

/** A member cannot be killed or stopped while it is down already. */
function clash(a: PlannedFault, b: PlannedFault): boolean {
  if (a.member !== b.member || a.kind === 'partition' || b.kind === 'partition') return false;
  return a.startSeconds < b.startSeconds + b.seconds && b.startSeconds < a.startSeconds + a.seconds;
}

export function describeFault({ kind, member, peer, startSeconds, seconds }: PlannedFault): string {
  const from = kind === 'partition' ? ` from ${peer?.name ?? 'all'}` : '';
  return `${startSeconds.toFixed(1).padStart(6)} s  ${kind} ${member.name}${from} for ${seconds.toFixed(1)} s`;
}
