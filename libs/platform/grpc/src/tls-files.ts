import { X509Certificate } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createSecureContext } from 'node:tls';
import { invalidInput, messageOf } from '@doseg/fault';
import { fileFault } from '@doseg/file-io';
import type { TlsMaterial, TlsSource } from './tls';

/** Paths of PEM files. */
export type TlsFiles = Readonly<Partial<Record<keyof TlsMaterial, string>>>;

const REREAD_MS = 10_000;

/** Reads the files now, and again as they are renewed. A renewal that is half written is passed over until whole. */
export function tlsFromFiles(files: TlsFiles, rereadMs = REREAD_MS): TlsSource {
  let material = readMaterial(files);
  let readAtMs = performance.now();
  return () => {
    if (performance.now() - readAtMs < rereadMs) return material;
    readAtMs = performance.now();
    try {
      const fresh = readMaterial(files);
      if (JSON.stringify(fresh) !== JSON.stringify(material)) material = fresh;
    } catch {
      // The last whole set stays in use.
    }
    return material;
  };
}

function readMaterial(files: TlsFiles): TlsMaterial {
  if ((files.cert === undefined) !== (files.key === undefined)) {
    throw invalidInput(`${files.cert ?? files.key ?? ''}: a certificate and its key must be given together.`);
  }
  const material = { ca: readPem(files.ca), cert: readPem(files.cert), key: readPem(files.key) };
  check(files.ca, 'it is not a certificate', () => new X509Certificate(material.ca ?? ''));
  check(files.cert, 'it is not a certificate', () => new X509Certificate(material.cert ?? ''));
  check(files.key, `it is not the unencrypted key of ${files.cert ?? ''}`, () => createSecureContext(material));
  return material;
}

function readPem(path: string | undefined): string | undefined {
  try {
    return path === undefined ? undefined : readFileSync(path, 'utf8');
  } catch (cause) {
    throw fileFault(path ?? '', 'read', cause);
  }
}

function check(path: string | undefined, otherwise: string, parse: () => unknown): void {
  try {
    if (path !== undefined) parse();
  } catch (cause) {
    throw invalidInput(`${path ?? ''}: ${otherwise} in PEM form (${messageOf(cause)}).`, cause);
  }
}
