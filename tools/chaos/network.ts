import { type Cable, cableTo } from '@doseg/testing';
import { MEMBERS, type Member } from './topology';

/** Each member has a loopback address of its own, so that replicas share a port as they do behind a headless service. */
export function hostOf(member: Member): string {
  return `127.1.0.${MEMBERS.indexOf(member) + 1}`;
}

/** A cable from each caller to each member that it calls. */
export class Network {
  private readonly links: { readonly ends: readonly (Member | 'client')[]; readonly cable: Cable }[] = [];

  /** The cable has the port of the address, on a host of its own. */
  async link(from: Member | 'client', to: Member, address: string): Promise<URL> {
    const host = `127.2.${from === 'client' ? 0 : MEMBERS.indexOf(from) + 1}.${MEMBERS.indexOf(to) + 1}`;
    const cable = await cableTo(address, { host, port: Number(address.split(':').at(-1)) });
    this.links.push({ ends: [from, to], cable });
    return new URL(`tcp://${cable.address}`);
  }

  /** Silences the cables that end at all of these members. */
  partition(members: readonly Member[], until: Promise<unknown>): void {
    for (const { ends, cable } of this.links) {
      if (members.every((member) => ends.includes(member))) cable.stallUntil(until);
    }
  }

  close(): void {
    for (const { cable } of this.links) cable.close();
  }
}
