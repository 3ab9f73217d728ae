import assert from 'node:assert/strict';
import { EVENTS } from '@doseg/events';
import { Event } from '@doseg/proto/events/v1/events';
import type { AuditEntry } from '@doseg/proto/registry/v1/records';
import { connect } from 'nats';

/** A reader of the events in NATS, which goes on where it left off. */
export class PublishedEvents {
  private readonly ids = new Set<string>();
  private lastSequence = 0;

  constructor(private readonly servers: string[]) {}

  async catchUp(): Promise<ReadonlySet<string>> {
    const connection = await connect({ servers: this.servers });
    try {
      const { streams } = await connection.jetstreamManager();
      const { state } = await streams.info(EVENTS.stream);
      for (; this.lastSequence < state.last_seq; this.lastSequence++) {
        const { data } = await streams.getMessage(EVENTS.stream, { seq: this.lastSequence + 1 });
        this.ids.add(Event.decode(data).id);
      }
      return this.ids;
    } finally {
      await connection.close();
    }
  }
}

/** A watcher got each event once and in order, NATS has the same ones, and each audit entry has its event. */
export function checkEvents(
  watched: readonly Event[],
  published: ReadonlySet<string>,
  trail: readonly AuditEntry[],
): void {
  watched.forEach(({ cursor, id, kind }, i) => {
    assert.equal(cursor, i + 1, `The watcher got event ${cursor} after event ${i}.`);
    assert(published.has(id), `NATS lacks event ${cursor}.`);
    assert(kind?.$case !== 'jobParked', `A job was parked: ${JSON.stringify(kind?.value)}`);
  });
  assert.equal(published.size, watched.length, 'NATS has events that the register lacks.');
  const announced = watched.flatMap(({ kind }) => {
    if (kind?.$case === 'areaDetermined') return [kind.value.determination?.legalBasis];
    return kind?.$case === 'stationChanged' || kind?.$case === 'basisChanged' ? [kind.value.change?.reason] : [];
  });
  assert.deepEqual(
    announced,
    trail.map(({ reason }) => reason),
    'The events do not tell the audit trail.',
  );
}
