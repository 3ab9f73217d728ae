import { createMiddleware } from 'hono/factory';

/** For what is named by its content's hash. */
export const KEEP_FOR_EVER = { 'cache-control': 'private, max-age=31536000, immutable' };

export const noStoreByDefault = createMiddleware((c, next) => {
  c.header('cache-control', 'no-store');
  return next();
});
