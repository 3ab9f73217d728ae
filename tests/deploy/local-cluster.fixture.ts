import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createAuthority, freePort, startNats, startPostgres, startServing } from '@doseg/testing';
import { vi } from 'vitest';
import { environmentOf, ofKind, workloadsOf } from './manifests.fixture';

export const LOOPBACK_RANGE = { met: process.platform === 'linux', otherwise: 'only Linux has all of 127.0.0.0/8' };
export const PASSWORD = 'a-password-for-this-test-and-nothing-else';
const DNS = new URL('cluster-dns.mjs', import.meta.url).href;

/**
 * Plays Kubernetes for the rendered production manifests. A pod is a process with a loopback address of its own, and
 * a volume is a folder. Commands, variables, names and certificates are the manifests'. Only ports and paths move.
 */
export async function startLocalCluster(resources, folder, overrides) {
  const issue = createAuthority(join(folder, 'doseg-authority'));
  const stores = createAuthority(join(folder, 'stores-authority'))('stores', {
    hosts: ['postgres.example.org', 'nats.example.org'],
  });
  const secrets = {
    'doseg-database': { password: PASSWORD, 'ca.crt': readFileSync(stores.ca) },
    'doseg-nats': { user: 'doseg', password: PASSWORD, 'ca.crt': readFileSync(stores.ca) },
    'doseg-console': { 'client-secret': PASSWORD, 'session-secret': PASSWORD },
  };
  for (const { spec } of ofKind(resources, 'Certificate').filter(({ spec }) => !spec.isCA)) {
    const files = issue(spec.commonName, { units: spec.subject?.organizationalUnits, hosts: spec.dnsNames });
    const [ca, cert, key] = [files.ca, files.cert, files.key].map((path) => readFileSync(path));
    secrets[spec.secretName] = { 'ca.crt': ca, 'tls.crt': cert, 'tls.key': key };
  }

  const [postgres, nats] = await Promise.all([
    startPostgres({ password: PASSWORD, tls: { cert: readFileSync(stores.cert), key: readFileSync(stores.key) } }),
    startNats(['--user', 'doseg', '--pass', PASSWORD, '--tls', '--tlscert', stores.cert, '--tlskey', stores.key]),
  ]);
  const databaseUrl = await postgres.createDatabase();
  const ports = { 50051: await freePort(), 8080: await freePort(), 5432: postgres.port, 4222: nats.port };

  const pods = new Set();
  const hostsFile = join(folder, 'hosts.json');
  function publishEndpoints() {
    const hosts = { 'postgres.example.org': ['127.0.0.1'], 'nats.example.org': ['127.0.0.1'] };
    for (const { name, ip } of pods) (hosts[name] ??= []).push(ip);
    writeFileSync(`${hostsFile}.new`, JSON.stringify({ ...hosts, 'doseg-api.example.org': hosts['doseg-registry'] }));
    renameSync(`${hostsFile}.new`, hostsFile);
  }
  publishEndpoints();
  const dnsSettings = { CLUSTER_HOSTS: hostsFile, NODE_OPTIONS: `--import=${DNS}` };
  process.env.CLUSTER_HOSTS = hostsFile;
  await import(DNS);

  /** The folder that stands for a volume, with a secret's files in it. */
  function volumeAt({ secret, persistentVolumeClaim }, podFolder) {
    if (persistentVolumeClaim) return join(folder, persistentVolumeClaim.claimName);
    const [data, path] = [secrets[secret.secretName], join(podFolder, secret.secretName)];
    mkdirSync(path, { recursive: true });
    for (const item of secret.items ?? Object.keys(data).map((key) => ({ key, path: key }))) {
      writeFileSync(join(path, item.path), data[item.key]);
    }
    return path;
  }

  const started = [];
  let addresses = 1;
  async function startPod(service) {
    const { name, pod, container } = workloadsOf(resources).find((workload) => workload.service === service);
    const ip = `127.0.0.${++addresses}`;
    const mounts = container.volumeMounts.map((mount) => [
      new RegExp(`(?<=^|=)${mount.mountPath}(?=/|$)`),
      volumeAt(
        pod.volumes.find((volume) => volume.name === mount.name),
        join(folder, ip),
      ),
    ]);
    const moved = (text) =>
      mounts
        .reduce((result, [from, to]) => result.replace(from, to), text)
        .replace(/^0\.0\.0\.0$/, ip)
        .replace(/(?<=^|:)(50051|8080|5432|4222)(?=\/|$)/, (port) => ports[port])
        .replace(/(?<=^postgres:.*)\/doseg$/, new URL(databaseUrl).pathname);
    const given = environmentOf(resources, container, ({ name, key }) => secrets[name][key]);
    const env = Object.fromEntries(Object.entries(given).map(([variable, value]) => [variable, moved(value)]));
    const serving = await startServing(container.args.slice(1).map(moved), { ...env, ...dnsSettings, ...overrides });
    const running = { ...serving, name, service, ip };
    started.push(running);
    const probe = `${serving.httpUrl}${container.readinessProbe.httpGet.path}`;
    const ready = () =>
      vi
        .waitUntil(async () => (await fetch(probe)).ok, { timeout: 120_000, interval: 200 })
        .then(() => (pods.add(running), publishEndpoints(), running));
    return { ready };
  }

  return {
    postgres,
    nats,
    databaseUrl,
    pods,
    started,
    startPod,
    /** What a planner's shell holds, but for the token. */
    clientSettings: {
      ...dnsSettings,
      DOSEG_SERVER: `doseg-api.example.org:${ports[50051]}`,
      DOSEG_TLS_CA_FILE: join(folder, 'doseg-authority', 'authority.crt'),
    },
    /** Gives its exit status. */
    stopPod(pod) {
      pods.delete(pod);
      publishEndpoints();
      return pod.stop('SIGTERM');
    },
    stop: () => Promise.all([...started.map((pod) => pod.stop('SIGKILL')), postgres.stop(), nats.stop()]),
  };
}
