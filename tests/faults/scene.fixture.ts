import { randomUUID } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import {
  NATS,
  POSTGRES,
  cableTo,
  describeWith,
  startNats,
  startPostgres,
  startServing,
  workspacePath,
} from '@doseg/testing';
import { afterAll, beforeAll, describe, vi } from 'vitest';
import { liveRegister, smallCountry } from '../live-register.fixture';

export const CALCULATORS = ['terrain', 'propagation', 'interference', 'contour'];
export const country = await smallCountry();

export async function readiness({ httpUrl }) {
  const response = await fetch(`${httpUrl}/readyz`);
  return `${response.status} ${(await response.text()).trim()}`;
}

let postgres;

/** A suite whose tests run at once. Its registries share one PostgreSQL, which is quicker to start than embedded ones. */
export function describeScenes(name, suite) {
  vi.setConfig({ maxConcurrency: 20, testTimeout: 400_000 });
  describeWith([POSTGRES, NATS], name, () => {
    beforeAll(async () => void (postgres = await startPostgres()));
    afterAll(() => postgres?.stop());
    describe.concurrent('among real servers', suite);
  });
}

/** Starts the servers of one test, and stops them after it. Names come from `name`, in place of a cluster's DNS. */
export function sceneOf({ onTestFinished }) {
  const hosts = country.path(`${randomUUID()}.json`);
  const names = {};
  const base = {
    DOSEG_THREADS: '1',
    CLUSTER_HOSTS: hosts,
    NODE_OPTIONS: `--import=${pathToFileURL(workspacePath('tests/deploy/cluster-dns.mjs'))}`,
  };
  const kept = (thing, end) => (onTestFinished(() => end(thing)), thing);
  return {
    name: (name, addresses) => writeFileSync(hosts, JSON.stringify(Object.assign(names, { [name]: addresses }))),
    database: async () => ({ DOSEG_DATABASE_URL: await postgres.createDatabase() }),
    async serve(services, env = {}) {
      const data = services.includes('terrain') ? country.dataArguments : [];
      const database = services.includes('registry') ? await this.database() : {};
      const serving = await startServing([...services, ...data], {
        ...base,
        ...database,
        DOSEG_DATA: country.path(randomUUID()),
        ...env,
      });
      return kept(serving, () => serving.stop('SIGKILL'));
    },
    nats: async (args?) => kept(await startNats(args), (nats) => nats.stop()),
    cable: async (address, options?) => kept(await cableTo(address, options), (cable) => cable.close()),
    register: ({ address }) => kept(liveRegister(address, country), (register) => register.close()),
  };
}

/** The settings that place services at an address. */
export const placed = (services, address) =>
  Object.fromEntries(services.map((name) => [`DOSEG_${name.toUpperCase()}_ADDRESS`, address]));
