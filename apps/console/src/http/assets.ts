import { readFile, readdir } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { packagePath } from '@doseg/file-io';
import type { Reply, Routes } from './exchange';

const MEDIA_TYPES: Partial<Record<string, string>> = {
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.svg': 'image/svg+xml',
};

/** The application finds its view from the address, so each of these is the same page. */
const PAGES = ['/', '/station', '/queue', '/what-if', '/import'];

/** A route for each bundled file. No path is ever made from a request. */
export async function assetRoutes(): Promise<Routes> {
  const folder = packagePath('dist', 'console');
  const routes: Routes = {};
  for (const name of await readdir(folder)) {
    const isPage = name === 'index.html';
    const reply: Reply = {
      headers: {
        'content-type': MEDIA_TYPES[extname(name)] ?? 'text/plain; charset=utf-8',
        // Scripts and styles have their content's hash in their names.
        'cache-control': /\.(js|css)$/.test(name) ? 'public, max-age=31536000, immutable' : 'no-cache',
      },
      body: await readFile(join(folder, name)),
      compressible: true,
    };
    for (const path of isPage ? PAGES : [`/assets/${name}`]) routes[`GET ${path}`] = () => reply;
  }
  return routes;
}
