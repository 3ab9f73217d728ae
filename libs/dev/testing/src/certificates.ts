import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { program } from './needs';

export const OPENSSL = program('openssl');

/** Paths of PEM files. */
export interface CertificateFiles {
  readonly ca: string;
  readonly cert: string;
  readonly key: string;
}

interface CertificateRequest {
  /** Organisational units, such as `doseg-service`. */
  readonly units?: readonly string[];
  /** Host names, besides localhost and 127.0.0.1. */
  readonly hosts?: readonly string[];
}

export type Authority = (commonName: string, request?: CertificateRequest) => CertificateFiles;

/** A new certificate authority in a folder. Gives the function that issues its certificates, each good for two days. */
export function createAuthority(folder: string): Authority {
  mkdirSync(folder, { recursive: true });
  const make = (name: string, subject: string, more: readonly string[]): Omit<CertificateFiles, 'ca'> => {
    const [cert, key] = [join(folder, `${name}.crt`), join(folder, `${name}.key`)];
    const newKey = ['-newkey', 'ec', '-pkeyopt', 'ec_paramgen_curve:P-256', '-nodes', '-keyout', key];
    execFileSync('openssl', ['req', '-x509', '-days', '2', ...newKey, '-subj', subject, '-out', cert, ...more], {
      stdio: 'pipe',
    });
    return { cert, key };
  };
  const authority = make('authority', '/CN=Test authority', []);
  return (commonName, { units = [], hosts = [] } = {}) => {
    const names = ['IP:127.0.0.1', ...['localhost', ...hosts].map((host) => `DNS:${host}`)];
    const files = make(commonName, `${units.map((unit) => `/OU=${unit}`).join('')}/CN=${commonName}`, [
      ...['-CA', authority.cert, '-CAkey', authority.key],
      ...['-addext', 'basicConstraints=critical,CA:FALSE', '-addext', `subjectAltName=${names.join(',')}`],
    ]);
    return { ca: authority.cert, ...files };
  };
}

/** The settings of a service that has this certificate. */
export function tlsSettingsOf({ ca, cert, key }: CertificateFiles): Record<string, string> {
  return { DOSEG_TLS_CA_FILE: ca, DOSEG_TLS_CERT_FILE: cert, DOSEG_TLS_KEY_FILE: key };
}
