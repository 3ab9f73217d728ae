import type { IncomingMessage, RequestListener } from 'node:http';
import { Fault, toFault } from '@doseg/fault';
import type { Logger } from '@doseg/telemetry';
import type { Backend } from './backend';
import { assetRoutes } from './http/assets';
import { type Reply, type Routes, json } from './http/exchange';
import { checkHost, checkSameOrigin, securityHeaders } from './http/protection';
import { send, sendFault } from './http/send';
import { areaRoutes } from './routes/areas';
import { changeRoutes } from './routes/changes';
import { fileRoutes } from './routes/files';
import { groundRoutes } from './routes/ground';
import { importRoutes } from './routes/import';
import { jobRoutes } from './routes/jobs';
import { newsRoutes } from './routes/news';
import { stationRoutes } from './routes/stations';
import type { Gate } from './sign-in/gate';
import type { SessionView } from './views';

export interface ConsoleOptions {
  readonly backend: Backend;
  readonly gate: Gate;
  readonly logger: Logger;
  /** Its public origin. */
  readonly url?: string;
  readonly background?: SessionView['background'];
}

const API = [areaRoutes, changeRoutes, fileRoutes, groundRoutes, importRoutes, jobRoutes, newsRoutes, stationRoutes];

/** The services check every call. This route does much work before its first, so its role is checked here too. */
const UPLOAD = 'POST /api/import';

/** Serves the browser application, and turns its requests into gRPC calls in the user's name. */
export async function createConsole(options: ConsoleOptions): Promise<RequestListener> {
  const { backend, gate, logger, background } = options;
  const headers = securityHeaders(background?.capabilitiesUrl);
  const forReaders = new Map(API.flatMap((routesOf) => Object.entries(routesOf(backend))));
  const sessionRoutes: Routes = {
    'GET /api/session': async ({ request }) => {
      const { credentials, ...session } = await gate.visitorOf(request);
      return json({ ...session, background } satisfies SessionView);
    },
  };
  const forAnybody = new Map(Object.entries({ ...(await assetRoutes()), ...gate.routes, ...sessionRoutes }));

  async function replyTo(request: IncomingMessage, signal: AbortSignal): Promise<Reply> {
    checkHost(request, options.url);
    const url = new URL(`http://console${request.url?.startsWith('/') ? request.url : '/'}`);
    const method = request.method === 'HEAD' ? 'GET' : request.method;
    if (method !== 'GET' || url.pathname.startsWith('/api/')) checkSameOrigin(request);

    const name = `${String(method)} ${url.pathname}`;
    const open = forAnybody.get(name);
    if (open) return open({ request, url, call: { signal } });
    const route = forReaders.get(name);
    if (!route) throw new Fault('not-found', 'The console has no such page.');
    const { signIn, may, credentials } = await gate.visitorOf(request);
    if (signIn === 'needed') throw new Fault('unauthenticated', 'Sign in first.');
    if (!may.read) throw new Fault('forbidden', 'This needs the role reader.');
    if (name === UPLOAD && !may.edit) throw new Fault('forbidden', 'This needs the role editor.');
    return route({ request, url, call: { ...credentials, signal } });
  }

  return (request, response) => {
    const abandoned = new AbortController();
    response.setHeaders(headers).once('close', () => abandoned.abort());
    replyTo(request, abandoned.signal)
      .then((reply) => send(response, reply, abandoned.signal))
      .catch((err: unknown) => {
        if (abandoned.signal.aborted) return;
        const fault = toFault(err);
        if (fault.code === 'internal') logger.error({ err, path: request.url?.split('?')[0] }, 'A request failed');
        sendFault(response, fault);
      });
  };
}
