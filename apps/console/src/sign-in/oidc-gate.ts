import { Fault, toFault } from '@doseg/fault';
import { type OidcOptions, createTokenVerifier } from '@doseg/server';
import type { Logger } from '@doseg/telemetry';
import { type Context, Hono } from 'hono';
import { type Gate, type Visitor, rightsOf } from './gate';
import { type Attempt, CALLBACK_PATH, Provider, type ProviderOptions, type Tokens } from './provider';
import { SealedCookie } from './sealed-cookie';

export interface SignInOptions extends OidcOptions, ProviderOptions {
  readonly sessionSecret: string;
}

const ATTEMPT_SECONDS = 15 * 60;
const IDLE_SESSION_SECONDS = 12 * 3600;
const MAX_RETURN_LENGTH = 2000;
/** Over HTTP/1.1 all cookies share one line, of which nginx takes 8 KiB by default. */
const LONG_SESSION_LENGTH = 8000;

const STRANGER: Visitor = { signIn: 'needed', may: rightsOf([]), credentials: {} };

/** Signs people in at the provider that the services trust. Their tokens stay in a cookie that no script can read. */
export function oidcGate(options: SignInOptions, logger: Logger): Gate {
  const provider = new Provider(options);
  const verifyToken = createTokenVerifier(options);
  const sealing = { secret: options.sessionSecret, secure: options.url.startsWith('https:') };
  const session = new SealedCookie<Tokens>({ ...sealing, name: 'doseg-session', lifeSeconds: IDLE_SESSION_SECONDS });
  const attempts = new SealedCookie<Attempt & { returnTo: string }>({
    ...sealing,
    name: 'doseg-attempt',
    lifeSeconds: ATTEMPT_SECONDS,
  });

  async function begin(c: Context): Promise<string> {
    const { attempt, url: providerUrl } = await provider.begin();
    const path = c.req.query('return') ?? '/';
    // After the origin and a slash, no text can lead to another site.
    const isPath = path.startsWith('/') && path.length <= MAX_RETURN_LENGTH;
    const returnTo = new URL(options.url + (isPath ? path : '/')).href;
    await attempts.write(c, { ...attempt, returnTo });
    return providerUrl.href;
  }

  async function finish(c: Context): Promise<string> {
    const attempt = await attempts.read(c);
    if (!attempt) throw new Fault('unauthenticated', 'This browser has begun no sign-in.');
    const tokens = await provider.finish(attempt, new URL(c.req.url).search);
    await verifyToken(tokens.access);
    const length = await session.write(c, tokens);
    if (length > LONG_SESSION_LENGTH) {
      logger.warn(
        { length },
        "A session's cookies are long. Without HTTP/2, raise nginx's large_client_header_buffers",
      );
    }
    attempts.clear(c);
    return attempt.returnTo;
  }

  /** A person lands on those two steps, so a failure goes back to the application, which says so. */
  function backToPage(err: unknown): string {
    logger.warn({ err }, 'A sign-in failed');
    return '/?sign-in=failed';
  }

  const routes = new Hono();
  routes.get('/auth/sign-in', async (c) => c.redirect(await begin(c).catch(backToPage), 303));
  routes.get(CALLBACK_PATH, async (c) => c.redirect(await finish(c).catch(backToPage), 303));
  routes.post('/auth/renew', async (c) => {
    const refresh = (await session.read(c))?.refresh;
    if (refresh === undefined) throw new Fault('unauthenticated', 'The session has ended.');
    await session.write(c, await provider.renew(refresh));
    return c.json({});
  });
  routes.post('/auth/sign-out', async (c) => {
    session.clear(c);
    return c.json({ url: (await provider.signOutUrl().catch(() => undefined)) ?? '/' });
  });

  return {
    routes,
    async visitorOf(c) {
      const token = (await session.read(c))?.access;
      if (token === undefined) return STRANGER;
      try {
        const { name, roles } = (await verifyToken(token)).identity;
        return { signIn: 'done', name, may: rightsOf(roles), credentials: { token } };
      } catch (error) {
        if (toFault(error).code === 'unauthenticated') return STRANGER;
        throw error;
      }
    },
  };
}
