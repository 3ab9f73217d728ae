import { isIPv4, isIPv6 } from 'node:net';

/** The host of `host:port` or `[v6]:port`, or undefined when the text is neither. */
export function hostOf(address: string): string | undefined {
  const parts = /^(?:\[(?<v6>[^\]]+)\]|(?<name>[\w.-]+)):(?<port>\d{1,5})$/.exec(address)?.groups as
    Partial<Record<'v6' | 'name' | 'port', string>> | undefined;
  const port = Number(parts?.port);
  if (!(port >= 1 && port <= 65_535)) return undefined;
  return parts?.name ?? (isIPv6(parts?.v6 ?? '') ? parts?.v6 : undefined);
}

export function joinAddress(host: string, port: number): string {
  return `${isIPv6(host) ? `[${host}]` : host}:${port}`;
}

export function isLoopback(host: string): boolean {
  return host === 'localhost' || host === '::1' || (isIPv4(host) && host.startsWith('127.'));
}
