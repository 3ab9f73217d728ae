import { packagePath } from '@doseg/file-io';
import { serveStatic } from '@hono/node-server/serve-static';
import { Hono, type MiddlewareHandler } from 'hono';
import { PAGE_PATHS } from '../page-paths';

export function assetRoutes(): Hono {
  const bundled = (cacheControl: string, path?: string): MiddlewareHandler =>
    serveStatic({
      root: packagePath('dist', 'console'),
      path,
      rewriteRequestPath: (requested) => requested.replace('/assets', ''),
      onFound: (_, c) => c.header('cache-control', cacheControl),
    });
  const app = new Hono();
  app.on('GET', [...PAGE_PATHS], bundled('no-cache', 'index.html'));
  app.on('GET', ['/assets/icon.svg', '/assets/licences.txt'], bundled('no-cache'));
  // Scripts and styles have their content's hash in their names.
  app.get('/assets/:name{[\\w-]+\\.(?:js|css)}', bundled('public, max-age=31536000, immutable'));
  return app;
}
