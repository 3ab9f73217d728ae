import assert from 'node:assert/strict';
import { join } from 'node:path';
import { type RegistryClients, registryClients } from '@doseg/evaluation';
import { required } from '@doseg/fault';
import { connect } from '@doseg/grpc';
import { type CommandResult, doseg } from '@doseg/testing';
import { PublishedEvents, checkEvents } from './check-events';
import { type Register, checkRegister, readWholeRegister } from './check-register';
import type { Clients } from './clients';
import { eventually } from './eventually';
import { checkFromScratch } from './from-scratch';
import type { Installation } from './installation';
import type { Write } from './model';
import { membersIn } from './topology';

interface Recovered extends Register {
  readonly published: ReadonlySet<string>;
  readonly parked: readonly unknown[];
}

/** Checks an installation between rounds, with no cable in its way. */
export class Examiner {
  private readonly address: string;
  private readonly published: PublishedEvents;

  constructor(
    private readonly installation: Installation,
    private readonly clients: Clients,
    private readonly signal: AbortSignal,
  ) {
    this.address = installation.addressOf(membersIn('registry')[0]);
    this.published = new PublishedEvents(membersIn('nats').map((member) => installation.addressOf(member)));
  }

  /** Waits, without helping, until every service is ready, no job is pending and every event has been sent. */
  recovery(): Promise<Recovered> {
    return eventually(async (signal) => {
      for (const [{ name }, service] of this.installation.services) {
        const readiness = await service.readiness(signal).catch(() => 'it does not answer');
        assert.equal(readiness, 'ready', `${name}: ${readiness}`);
      }
      return this.connected(async ({ registry, events }) => {
        const counts = async () => required((await registry.getStatistics({}, { signal })).statistics, 'statistics');
        const { pending, unpublishedEvents, eventCursor } = await counts();
        assert.equal(pending + unpublishedEvents, 0, `${pending} jobs and ${unpublishedEvents} events are waiting.`);
        assert.equal(this.clients.events.at(-1)?.cursor, eventCursor, 'The watcher lacks the latest events.');
        const [register, published] = [await readWholeRegister(registry), await this.published.catchUp()];
        const { messages: parked } = await events.listParkedMessages({}, { signal });
        // A write that its client has given up may still arrive.
        assert.equal((await counts()).eventCursor, eventCursor, 'The register is still changing.');
        return { ...register, published, parked };
      });
    }, this.signal);
  }

  /** Gives the writes that were made. */
  async check(recovered: Recovered, dataArguments: readonly string[], folder: string): Promise<Write[]> {
    const { made, onAir } = checkRegister(recovered, this.clients.writes);
    checkEvents(this.clients.events, recovered.published, recovered.trail);
    assert.deepEqual(recovered.parked, []);
    await this.connected(({ registry }) =>
      checkFromScratch(registry, onAir, dataArguments, join(folder, 'on-air.json')),
    );
    await eventually(() => this.verifyAll(), this.signal).then(({ status, stdout, stderr }) =>
      assert.equal(status, 0, `verify --all fails:\n${stdout}${stderr}`),
    );
    return made;
  }

  /** A service may still be waiting to reconnect to a replica, which says nothing about the record. */
  private async verifyAll(): Promise<CommandResult> {
    const result = await doseg(['verify', '--all', '--server', this.address]);
    assert.doesNotMatch(result.stderr, /Cannot reach/);
    return result;
  }

  private async connected<Result>(work: (clients: RegistryClients) => Promise<Result>): Promise<Result> {
    const connection = connect(this.address);
    return work(registryClients(connection)).finally(() => connection.close());
  }
}
