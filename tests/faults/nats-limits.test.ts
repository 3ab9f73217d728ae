import { randomUUID } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { EVENTS } from '@doseg/events';
import { Event } from '@doseg/proto/events/v1/events';
import { connect } from 'nats';
import { expect, it } from 'vitest';
import { country, describeScenes, readiness, sceneOf } from './scene.fixture';
import { eventually, logged } from './waiting.fixture';

const abroad = (count) => Array.from({ length: count }, (_, i) => ({ ...country.fm[0], id: `s${i}`, country: 'AT' }));

/** A NATS whose account requires a size of every stream, and has so much room for them all. */
async function account(test, room) {
  const scene = sceneOf(test);
  const file = country.path(`${randomUUID()}.conf`);
  const limits = `{ max_file: ${room}, max_bytes_required: true }`;
  writeFileSync(file, `accounts { A { jetstream: ${limits}, users: [{ user: a, password: a }] } }\nno_auth_user: a\n`);
  const nats = await scene.nats(['--config', file]);
  const client = await connect({ servers: nats.url });
  test.onTestFinished(() => client.close());
  const { streams } = await client.jetstreamManager();
  const database = await scene.database();
  return {
    ...{ scene, nats, streams },
    registry: (env = {}) => scene.serve(['registry'], { DOSEG_NATS_URL: nats.url, ...database, ...env }),
    async expectEvents(count) {
      await eventually(async () => {
        const { state } = await streams.info(EVENTS.stream);
        const stored = await Promise.all(
          Array.from({ length: state.messages }, (_, i) =>
            streams.getMessage(EVENTS.stream, { seq: state.first_seq + i }),
          ),
        );
        expect(new Set(stored.map(({ data }) => Event.decode(data).cursor)).size).toBe(count);
      });
    },
  };
}

describeScenes('a registry in a NATS account that requires max_bytes', () => {
  it('publishes with no setting, and says so when NATS is away', async (test) => {
    const { scene, nats, registry, expectEvents } = await account(test, '1GB');
    const serving = await registry();
    await scene.register(serving).import(abroad(3));
    await expectEvents(3);
    await nats.kill();
    await eventually(async () =>
      expect(await readiness(serving)).toBe('200 ready\nregistry: Cannot publish. NATS cannot be reached.'),
    );
  });

  it('is not ready while its streams are refused, and publishes what waited once they fit', async (test) => {
    const { scene, registry, expectEvents } = await account(test, '10MB');
    const refused = await registry();
    await scene.register(refused).import(abroad(3));
    await logged(refused, 'NATS refuses the stream DOSEG_EVENTS');
    await eventually(async () =>
      expect(await readiness(refused)).toMatch(/^503 not ready: registry\n.*NATS refuses the stream/),
    );
    await refused.stop();

    const fitting = await registry({ DOSEG_NATS_STREAM_MIB: '2' });
    await expectEvents(3);
    expect(await readiness(fitting)).toBe('200 ready');
  });

  it('loses no event to a full stream, and enlarges it when the setting is raised', async (test) => {
    const { scene, streams, registry, expectEvents } = await account(test, '1GB');
    const cramped = await registry();
    const register = scene.register(cramped);
    await register.import(abroad(10));
    await expectEvents(10);
    // Exactly full. With room for a message but not for its framing, NATS 2.9 drops its oldest in place of refusing.
    await streams.update(EVENTS.stream, { max_bytes: (await streams.info(EVENTS.stream)).state.bytes });
    await register.import(abroad(100));
    await eventually(async () => expect(await readiness(cramped)).toMatch(/^200 ready\n.*raise DOSEG_NATS_STREAM_MIB/));
    await cramped.stop();

    await registry({ DOSEG_NATS_STREAM_MIB: '1' });
    await expectEvents(100);
  });
});
