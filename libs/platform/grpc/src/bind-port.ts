import { once } from 'node:events';
import type { AddressInfo, Server } from 'node:net';
import { Fault, messageOf } from '@doseg/fault';
import { joinAddress } from './address';

const REASONS: Partial<Record<string, string>> = {
  EADDRINUSE: 'another program has that port',
  EADDRNOTAVAIL: 'this machine has no such address',
  EACCES: 'permission is denied',
};

/** Listens, and gives host:port with the port that was really taken. */
export async function bindPort(server: Server, host: string, port: number): Promise<string> {
  try {
    await once(server.listen(port, host), 'listening');
  } catch (cause) {
    const reason = REASONS[(cause as NodeJS.ErrnoException).code ?? ''] ?? messageOf(cause);
    throw new Fault('unavailable', `Cannot listen on ${joinAddress(host, port)}: ${reason}.`, { cause });
  }
  return joinAddress(host, (server.address() as AddressInfo).port);
}
