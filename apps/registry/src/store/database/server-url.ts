import { invalidInput } from '@doseg/fault';
import type { Logger } from '@doseg/telemetry';

export interface ServerOptions {
  /** `postgres://user@host:5432/database`, with any of libpq's `ssl…` parameters. */
  readonly url: string;
  readonly password?: string;
  /** Insists on TLS. The files are read again for each connection. */
  readonly tls?: { readonly caFile?: string; readonly certFile?: string; readonly keyFile?: string };
}

/** libpq's modes, as the connections that each tries in turn. pg itself never tries a second one. */
const ATTEMPTS = new Map([
  ['disable', ['disable']],
  ['allow', ['disable', 'require']],
  ['prefer', ['require', 'disable']],
  ['require', ['require']],
  ['verify-ca', ['verify-ca']],
  ['verify-full', ['verify-full']],
]);

/** The connection strings for pg to try, in order. */
export function connectionStrings({ url: text, password, tls }: ServerOptions, logger: Logger): string[] {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  // The message leaves out the URL, which may hold a password.
  if (!url || !['postgres:', 'postgresql:'].includes(url.protocol)) {
    throw invalidInput('The URL of PostgreSQL must look like postgres://user@host:5432/database.');
  }
  const parameters = url.searchParams;
  const given = { password, sslrootcert: tls?.caFile, sslcert: tls?.certFile, sslkey: tls?.keyFile };
  for (const [name, value] of Object.entries(given)) if (value) parameters.set(name, value);

  const mode = settleMode(parameters, tls);
  const attempts = ATTEMPTS.get(mode);
  if (!attempts) throw invalidInput(`PostgreSQL's sslmode is "${mode}". Use ${[...ATTEMPTS.keys()].join(', ')}.`);
  if (mode === 'require') {
    const unchecked = parameters.has('sslrootcert') ? 'name' : 'certificate';
    logger.warn({ mode }, `PostgreSQL's ${unchecked} is not checked. sslmode=verify-full checks it.`);
  }
  parameters.set('uselibpqcompat', 'true');
  return attempts.map((attempt) => {
    parameters.set('sslmode', attempt);
    return url.href;
  });
}

/** The mode that applies. It also takes out an `sslrootcert` that pg must not read. */
function settleMode(parameters: URLSearchParams, tls: ServerOptions['tls']): string {
  const asked = askedMode(parameters);
  // Naming an authority in the settings promises a full check, which a `require` copied with a URL must not weaken.
  if (tls?.caFile) return asked === 'verify-ca' ? asked : 'verify-full';
  if (tls && ['disable', 'allow', 'prefer'].includes(asked)) return 'verify-full';
  // pg's own word.
  if (asked === 'no-verify') {
    parameters.delete('sslrootcert');
    return 'require';
  }
  if (parameters.get('sslrootcert') === 'system') {
    parameters.delete('sslrootcert');
    return 'verify-full';
  }
  // Anybody can have a certificate from a public authority, so it proves nothing without the name.
  return asked === 'verify-ca' && !parameters.has('sslrootcert') ? 'verify-full' : asked;
}

function askedMode(parameters: URLSearchParams): string {
  const [mode, ssl] = [parameters.get('sslmode'), parameters.get('ssl')];
  if (mode) return mode;
  if (['sslrootcert', 'sslcert', 'sslkey'].some((name) => parameters.has(name))) return 'verify-full';
  if (ssl === 'no-verify') return ssl;
  if (ssl) return ['0', 'false'].includes(ssl) ? 'disable' : 'verify-full';
  if (parameters.get('sslnegotiation') === 'direct') return 'verify-full';
  return process.env.PGSSLMODE || 'prefer';
}
