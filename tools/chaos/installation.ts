import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { mapAsDone } from '@doseg/concurrency';
import { required } from '@doseg/fault';
import { freePort, startNats, startPostgres, workspacePath } from '@doseg/testing';
import { Network, hostOf } from './network';
import { type Controls, ServiceProcess } from './service-process';
import { MEMBERS, type Member, type Role, calleesOf, isService } from './topology';

/** Every member as a process on loopback. They reach each other only through the network's cables. */
export class Installation {
  readonly network = new Network();
  readonly services = new Map<Member, ServiceProcess>();
  private readonly controls = new Map<Member, Controls>();
  private readonly addresses = new Map<Member, string>();

  constructor(readonly folder: string) {}

  controlsOf(member: Member): Controls {
    return required(this.controls.get(member), member.name);
  }

  /** Where it listens, with no cable between. */
  addressOf(member: Member): string {
    return required(this.addresses.get(member), member.name);
  }

  async start(dataArguments: readonly string[]): Promise<void> {
    const ports = new Map<Role, number>();
    for (const { role } of MEMBERS) if (!ports.has(role)) ports.set(role, await freePort());
    const listening = (member: Member): string => `${hostOf(member)}:${ports.get(member.role)}`;

    const servers = MEMBERS.filter(({ role }) => !isService(role));
    await mapAsDone(servers, servers.length, async (member) => {
      const server = await (member.role === 'nats'
        ? this.natsArguments(member, listening).then(startNats)
        : startPostgres());
      this.controls.set(member, server);
      this.addresses.set(member, `127.0.0.1:${server.port}`);
    });

    const services = MEMBERS.filter(({ role }) => isService(role));
    for (const member of services) this.addresses.set(member, listening(member));
    await mapAsDone(services, services.length, async (member) => {
      const args = [member.role, ...(member.role === 'terrain' ? dataArguments : [])];
      const service = new ServiceProcess(args, await this.settingsOf(member));
      this.services.set(member, service);
      this.controls.set(member, service);
      await service.restart();
    });
  }

  async stop(): Promise<void> {
    await Promise.all([...this.controls.values()].map((controls) => controls.stop()));
    this.network.close();
  }

  private async natsArguments(member: Member, routeOf: (member: Member) => string): Promise<string[]> {
    const routes = await Promise.all(calleesOf(member).map((peer) => this.network.link(member, peer, routeOf(peer))));
    return [
      ...['--server_name', member.name, '--cluster_name', 'chaos', '--cluster', `nats://${routeOf(member)}`],
      ...['--routes', routes.map(({ host }) => `nats://${host}`).join()],
      // Peers and clients that learned its own address would go round the cables. Nothing listens at this one.
      ...['--no_advertise', '--cluster_advertise', routeOf(member).replace('127.1.', '127.3.')],
    ];
  }

  private async settingsOf(member: Member): Promise<NodeJS.ProcessEnv> {
    const cables = new Map<Role, URL[]>();
    for (const callee of calleesOf(member)) {
      const cable = await this.network.link(member, callee, this.addressOf(callee));
      cables.set(callee.role, [...(cables.get(callee.role) ?? []), cable]);
    }
    const hostsFile = join(this.folder, `${member.name}-hosts.json`);
    const hosts = [...cables].map(([role, urls]) => [role, urls.map(({ hostname }) => hostname)]);
    writeFileSync(hostsFile, JSON.stringify(Object.fromEntries(hosts)));
    const [host, port] = this.addressOf(member).split(':');
    return {
      ...Object.fromEntries([...cables].map(([role, urls]) => settingFor(role, urls))),
      ...{ DOSEG_HOST: host, DOSEG_PORT: port, DOSEG_THREADS: '1', DOSEG_NATS_REPLICAS: '3' },
      DOSEG_DATA: join(this.folder, member.name),
      CLUSTER_HOSTS: hostsFile,
      NODE_OPTIONS: `--import=${pathToFileURL(workspacePath('tests/deploy/cluster-dns.mjs')).href}`,
    };
  }
}

function settingFor(role: Role, cables: readonly URL[]): [name: string, value: string] {
  if (role === 'postgres') return ['DOSEG_DATABASE_URL', `postgres://doseg@${cables[0].host}/postgres`];
  if (role === 'nats') return ['DOSEG_NATS_URL', cables.map(({ host }) => `nats://${host}`).join()];
  return [`DOSEG_${role.toUpperCase()}_ADDRESS`, `${role}:${cables[0].port}`];
}
