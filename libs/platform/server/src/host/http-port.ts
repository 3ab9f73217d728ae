import { type IncomingMessage, type RequestListener, type ServerResponse, createServer } from 'node:http';
import { bindPort } from '@doseg/grpc';
import type { Settings } from '../settings/setting-table';
import type { PrometheusMetrics } from './prometheus';
import type { Readiness } from './readiness';

const USUAL_PORT = 8080;

export interface HttpPort {
  readonly url: string;
  /** Gives the port's other paths to the console. */
  mount(listener: RequestListener): void;
  close(): void;
}

/** Serves /healthz, /readyz and /metrics. With no port set it takes 8080, or a free one when that is taken. */
export async function openHttpPort(
  { host, httpPort }: Pick<Settings, 'host' | 'httpPort'>,
  readiness: Readiness,
  metrics: PrometheusMetrics,
): Promise<HttpPort> {
  let rest: RequestListener = (_, response) =>
    readiness.obstacle === 'starting'
      ? answer(response, 503, 'Doseg is starting.')
      : answer(response, 404, 'No console runs here. This port has /healthz, /readyz and /metrics.');
  const server = createServer((request, response) => {
    const path = request.url?.split('?')[0];
    if (path === '/healthz') answer(response, 200, 'alive');
    else if (path === '/readyz') answer(response, readiness.obstacle ? 503 : 200, readiness.report);
    else if (path === '/metrics' && !isProxied(request)) scrape(metrics, response);
    else rest(request, response);
  });
  const address = await bindPort(server, host, httpPort ?? USUAL_PORT).catch((error: unknown) => {
    if (httpPort !== undefined) throw error;
    return bindPort(server, host, 0);
  });
  return {
    url: `http://${address}`,
    mount(listener) {
      rest = listener;
    },
    close: () => server.close().closeAllConnections(),
  };
}

/** The console's ingress passes every path on, and the metrics are not for its visitors. */
function isProxied({ headers }: IncomingMessage): boolean {
  return 'x-forwarded-for' in headers || 'forwarded' in headers;
}

function scrape(metrics: PrometheusMetrics, response: ServerResponse): void {
  metrics.scrape().then(
    (text) => response.writeHead(200, { 'content-type': metrics.contentType }).end(text),
    () => answer(response, 500, 'The metrics could not be read.'),
  );
}

function answer(response: ServerResponse, status: number, text: string): void {
  response.writeHead(status, { 'content-type': 'text/plain; charset=utf-8', 'cache-control': 'no-store' });
  response.end(`${text}\n`);
}
