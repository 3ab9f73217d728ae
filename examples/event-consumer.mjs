// Prints each departure from a legal area, from NATS JetStream. Started again, it goes on where it stopped.
//   node examples/event-consumer.mjs nats://127.0.0.1:4222
import { Event } from 'doseg/api/events/v1/events';
import { AckPolicy, connect } from 'nats';

const STREAM = 'DOSEG_EVENTS';
const CONSUMER = 'example';

const nats = await connect({ servers: process.argv[2] });
const { consumers } = await nats.jetstreamManager();
await consumers.add(STREAM, {
  durable_name: CONSUMER,
  filter_subject: 'doseg.events.v1.departure.raised',
  ack_policy: AckPolicy.Explicit,
});

// An event may come twice, or after a later one. A real consumer stores these cursors with what it does.
const cursors = new Map();
const consumer = await nats.jetstream().consumers.get(STREAM, CONSUMER);
for await (const message of await consumer.consume()) {
  const { cursor, stationId, kind } = Event.decode(message.data);
  if (cursor > (cursors.get(stationId) ?? 0)) {
    cursors.set(stationId, cursor);
    const { lost, gained, causes } = kind.value.difference;
    const cause = causes[0]?.stationId || 'the dataset or the method';
    console.log(`${stationId} lost ${lost.areaKm2} km², gained ${gained.areaKm2} km², after a change of ${cause}`);
  }
  message.ack();
}
