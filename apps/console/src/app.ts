import type { RequestListener } from 'node:http';
import { Fault } from '@doseg/fault';
import type { Logger } from '@doseg/telemetry';
import { getRequestListener } from '@hono/node-server';
import { Hono } from 'hono';
import { compress } from 'hono/compress';
import type { Backend } from './backend';
import { assetRoutes } from './http/assets';
import { noStoreByDefault } from './http/caching';
import { type ConsoleEnv, requestContext } from './http/context';
import { faultResponse } from './http/faults';
import { ownHostOnly, ownPageOnly, securityHeaders } from './http/protection';
import { apiRoutes } from './routes/api';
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

/** Serves the browser application, and turns its requests into gRPC calls in the user's name. */
export function createConsole({ backend, gate, logger, url, background }: ConsoleOptions): RequestListener {
  const app = new Hono<ConsoleEnv>();
  app.use(requestContext(logger), securityHeaders(background?.capabilitiesUrl), noStoreByDefault);
  app.use(compress({ encoding: 'gzip' }));
  app.use(ownHostOnly(url), ownPageOnly);
  app.route('/', assetRoutes());
  app.route('/', gate.routes);
  app.route('/api', apiRoutes(backend, gate, background));
  app.notFound((c) => faultResponse(new Fault('not-found', 'The console has no such page.'), c));
  app.onError(faultResponse);

  const listener = getRequestListener(app.fetch, {
    // openid-client and jose, in this process, need the Request and Response that `fetch` uses.
    overrideGlobalObjects: false,
    // It would cut off a refused upload after half a second, while the browser is still sending and not yet reading.
    autoCleanupIncoming: false,
  });
  return (request, response) => void listener(request, response);
}
