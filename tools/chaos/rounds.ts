import { join } from 'node:path';
import { writeDemoData } from '@doseg/demo';
import { registryClients } from '@doseg/evaluation';
import { connect } from '@doseg/grpc';
import { readRegister } from '@doseg/station-files';
import { Clients } from './clients';
import { eventually } from './eventually';
import { Examiner } from './examiner';
import { inflict } from './inflict';
import type { Installation } from './installation';
import { Random } from './random';
import { FEWEST_STATIONS } from './requests';
import { planFaults } from './schedule';
import type { Tally } from './summary';
import { membersIn } from './topology';

export interface Plan {
  readonly rounds: number;
  readonly seed: number;
  readonly faultsPerRound: number;
}

/** The smallest made-up country: about 200 km². */
const COUNTRY_SCALE = 0.01;
const WRITERS = [1, 2];

/** Throws at the first check that fails. The tally has the rounds before it. */
export async function runRounds(
  installation: Installation,
  plan: Plan,
  tally: Tally,
  signal: AbortSignal,
): Promise<void> {
  const { folder, network } = installation;
  const { dataArguments, fmRegister } = await writeDemoData(join(folder, 'country'), { scale: COUNTRY_SCALE });
  const sites = (await readRegister(fmRegister)).entries.flatMap(({ station }) =>
    station.band === 'fm' ? station : [],
  );
  await installation.start(dataArguments);
  const cables = membersIn('registry').map((member) => network.link('client', member, installation.addressOf(member)));
  const connections = (await Promise.all(cables)).map(({ host }) => connect(host, { actor: 'chaos' }));
  const clients = new Clients(connections.map(registryClients), sites);
  const examiner = new Examiner(installation, clients, signal);
  const random = (purpose: string): Random => new Random(`${plan.seed} ${purpose}`);
  const finished = new AbortController();
  const watching = clients.keepWatching(random('watcher'), finished.signal);
  try {
    const first = random('first stations');
    await eventually(() => clients.fill(first, FEWEST_STATIONS), signal);
    await examiner.recovery();

    for (let round = 1; round <= plan.rounds; round++) {
      console.log(`Round ${round}`);
      const faults = planFaults(random(`faults ${round}`), plan.faultsPerRound);
      const writers = WRITERS.map((writer) => random(`writer ${writer} ${round}`));
      await clients.writeDuring(inflict(installation, faults, signal), writers);
      const healedMs = performance.now();
      const recovered = await examiner.recovery();
      const recoverySeconds = (performance.now() - healedMs) / 1000;
      const made = await examiner.check(recovered, dataArguments, folder);
      console.log(
        `  Recovered in ${recoverySeconds.toFixed(0)} s. All checks pass, with ${made.length} writes made so far.`,
      );
      tally.faults.push(...faults);
      tally.recoverySeconds.push(recoverySeconds);
      Object.assign(tally, { writes: [...clients.writes], made, events: clients.events.length });
    }
  } finally {
    finished.abort();
    await watching;
    for (const connection of connections) connection.close();
  }
}
