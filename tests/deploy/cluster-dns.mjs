// Preloaded into each process of the local cluster, in place of its DNS: names come from a JSON file and nowhere else.
import dns from 'node:dns';
import { readFileSync } from 'node:fs';
import { isIP } from 'node:net';
import { callbackify } from 'node:util';

async function lookup(host, { all = false } = {}) {
  const addresses = isIP(host) ? [host] : (JSON.parse(readFileSync(process.env.CLUSTER_HOSTS, 'utf8'))[host] ?? []);
  if (addresses.length === 0) throw Object.assign(new Error(`getaddrinfo ENOTFOUND ${host}`), { code: 'ENOTFOUND' });
  const found = addresses.map((address) => ({ address, family: 4 }));
  return all ? found : found[0];
}

dns.promises.lookup = lookup;
dns.lookup = (host, options, done = options) =>
  lookup(host, options).then((found) => (options.all ? done(null, found) : done(null, found.address, 4)), done);
dns.resolve4 = callbackify(async (host) => (await lookup(host, { all: true })).map(({ address }) => address));
dns.resolve6 = (_host, done) => done(null, []);
