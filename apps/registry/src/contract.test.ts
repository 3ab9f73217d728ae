import { NATS, POSTGRES, describeWith, scratchFolder, startNats, startPostgres } from '@doseg/testing';
import { afterAll, beforeAll, beforeEach, describe } from 'vitest';
import { currency } from './contract/currency.fixture';
import { determinations } from './contract/determinations.fixture';
import { startRegistry } from './contract/harness.fixture';
import { annulments, determiningMany } from './contract/legal-areas.fixture';
import { lists } from './contract/lists.fixture';
import { messaging } from './contract/messaging.fixture';
import { studies } from './contract/studies.fixture';
import { merging, undoing } from './contract/undoing.fixture';
import { writes } from './contract/writes.fixture';

/** A register cannot be emptied, so the tests share one, and each starts with every station revoked. */
function contract(backing) {
  const clock = { now: new Date('2030-06-01T10:00:00Z') };
  const servers = [];
  let api;
  beforeAll(async () => void (api = await startRegistry({ ...(await backing(servers)), clock: () => clock.now })));
  afterAll(async () => {
    await api?.stop();
    await Promise.all(servers.map((server) => server.stop()));
  });
  beforeEach(async (context) => {
    Object.assign(context, { api, clock });
    await api.stopConsumers();
    await api.setBasis();
    for (const station of await api.stations()) await api.revoke(station);
  });
  const legalAreas = [determinations, determiningMany, annulments];
  for (const part of [writes, merging, undoing, lists, currency, ...legalAreas, messaging, studies])
    describe(part.name, part);
}

describe('the registry on PGlite and the in-process bus', () => {
  const scratch = scratchFolder();
  contract(async () => ({ database: { folder: scratch('register') } }));
});

describeWith([POSTGRES, NATS], 'the registry on PostgreSQL and JetStream', () => {
  contract(async (servers) => {
    servers.push(...(await Promise.all([startPostgres(), startNats()])));
    return { database: { url: servers[0].url }, nats: { url: servers[1].url } };
  });
});
