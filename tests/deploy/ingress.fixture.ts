import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { endProcess, findProgram, program, spawnUntil, workspacePath } from '@doseg/testing';
import { ofKind, parseManifests } from './manifests.fixture';

const FOLDERS = ['/usr/sbin'];
export const NGINX = program('nginx', FOLDERS);

/** Each annotation of ingress-nginx that is known here: its default, and the directives that it stands for. */
const ANNOTATIONS = {
  'proxy-buffering': ['off', (value) => `proxy_buffering ${value};`],
  'proxy-body-size': ['1m', (value) => `client_max_body_size ${value};`],
  'proxy-read-timeout': ['60', (value) => `proxy_read_timeout ${value}s;`],
  'proxy-buffer-size': ['4k', (value) => `proxy_buffer_size ${value}; proxy_buffers 4 ${value};`],
  'proxy-busy-buffers-size': ['8k', (value) => `proxy_busy_buffers_size ${value};`],
};
const PREFIX = 'nginx.ingress.kubernetes.io/';

function shippedDirectives() {
  const text = readFileSync(workspacePath('deploy/overlays/production/entrances.yaml'), 'utf8');
  const { annotations } = ofKind(parseManifests(text), 'Ingress')[0].metadata;
  const unknown = Object.keys(annotations).find((name) => !(name.replace(PREFIX, '') in ANNOTATIONS));
  if (unknown) throw new Error(`Say here what ${unknown} does to nginx.`);
  return Object.entries(ANNOTATIONS).map(([name, [byDefault, write]]) =>
    write(annotations[PREFIX + name] ?? byDefault),
  );
}

/** nginx before a console, as ingress-nginx sets it up for the production overlay. Gives the function that stops it. */
export async function startIngress({ folder, port, certificate, http2, upstream }) {
  mkdirSync(folder, { recursive: true });
  const configuration = `
    daemon off; master_process off; pid nginx.pid; error_log stderr notice;
    events {}
    http {
      access_log off; error_log stderr warn;
      ${['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((use) => `${use}_temp_path ${use};`).join(' ')}
      large_client_header_buffers 4 8k;
      server {
        listen 127.0.0.1:${port} ssl ${http2 ? 'http2' : ''};
        ssl_certificate ${certificate.cert}; ssl_certificate_key ${certificate.key};
        location / {
          proxy_pass ${upstream}; proxy_http_version 1.1;
          proxy_set_header Host $http_host; proxy_set_header X-Forwarded-Proto $scheme;
          ${shippedDirectives().join(' ')}
        }
      }
    }`;
  writeFileSync(join(folder, 'nginx.conf'), configuration);
  const args = ['-p', folder, '-c', 'nginx.conf', '-e', 'stderr'];
  const child = await spawnUntil(/getrlimit/, findProgram('nginx', FOLDERS), args);
  return () => endProcess(child);
}
