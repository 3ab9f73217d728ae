import { mapAsDone } from '@doseg/concurrency';
import { pause } from '@doseg/events';
import type { Installation } from './installation';
import { type PlannedFault, describeFault } from './schedule';
import type { Member } from './topology';

/** Ends when every fault is over. Kills and stops of one member wait for each other. The signal cuts them all short. */
export async function inflict(installation: Installation, faults: PlannedFault[], signal: AbortSignal): Promise<void> {
  const latest = new Map<Member, Promise<void>>();
  await mapAsDone(faults, faults.length, async (fault) => {
    await pause(1000 * fault.startSeconds, signal);
    if (fault.kind === 'partition') return inflictOne(installation, fault, signal);
    const over = Promise.resolve(latest.get(fault.member)).then(() => inflictOne(installation, fault, signal));
    latest.set(fault.member, over);
    return over;
  });
}

async function inflictOne(installation: Installation, fault: PlannedFault, signal: AbortSignal): Promise<void> {
  signal.throwIfAborted();
  console.log(describeFault(fault));
  const { kind, member, peer, seconds } = fault;
  const controls = installation.controlsOf(member);
  const over = pause(1000 * seconds, signal);
  switch (kind) {
    case 'kill':
      await Promise.all([controls.kill(), over]);
      signal.throwIfAborted();
      return controls.restart();
    case 'stop':
      controls.signal('SIGSTOP');
      await over;
      controls.signal('SIGCONT');
      return;
    case 'partition':
      installation.network.partition(peer ? [member, peer] : [member], over);
      return over;
  }
}
