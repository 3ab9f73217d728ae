import { Fault, toFault } from '@doseg/fault';
import { type OidcOptions, createTokenVerifier } from '@doseg/server';
import type { Logger } from '@doseg/telemetry';
import { type Exchange, type Reply, json } from '../http/exchange';
import { type Gate, type Visitor, rightsOf } from './gate';
import { type Attempt, CALLBACK_PATH, Provider, type ProviderOptions, type Tokens } from './provider';
import { SealedCookie } from './sealed-cookie';

export interface SignInOptions extends OidcOptions, ProviderOptions {
  readonly sessionSecret: string;
}

const ATTEMPT_SECONDS = 15 * 60;
const IDLE_SESSION_SECONDS = 12 * 3600;
const MAX_RETURN_LENGTH = 2000;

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

  async function begin({ url }: Exchange): Promise<Reply> {
    const { attempt, url: providerUrl } = await provider.begin();
    const path = url.searchParams.get('return') ?? '/';
    // After the origin and a slash, no text can lead to another site.
    const isPath = path.startsWith('/') && path.length <= MAX_RETURN_LENGTH;
    const returnTo = new URL(options.url + (isPath ? path : '/')).href;
    return redirect(providerUrl.href, await attempts.write({ ...attempt, returnTo }));
  }

  async function finish({ request, url }: Exchange): Promise<Reply> {
    const attempt = await attempts.read(request);
    if (!attempt) throw new Fault('unauthenticated', 'This browser has begun no sign-in.');
    const tokens = await provider.finish(attempt, url.search);
    await verifyToken(tokens.access);
    return redirect(attempt.returnTo, [...attempts.clear(), ...(await session.write(tokens))]);
  }

  /** These two are pages that a person lands on, so a failure goes back to the application, which says so. */
  const orBackToPage = (step: (exchange: Exchange) => Promise<Reply>) => (exchange: Exchange) =>
    step(exchange).catch((err: unknown) => {
      logger.warn({ err }, 'A sign-in failed');
      return redirect('/?sign-in=failed', []);
    });

  return {
    routes: {
      'GET /auth/sign-in': orBackToPage(begin),
      [`GET ${CALLBACK_PATH}`]: orBackToPage(finish),
      'POST /auth/renew': async ({ request }) => {
        const refresh = (await session.read(request))?.refresh;
        if (refresh === undefined) throw new Fault('unauthenticated', 'The session has ended.');
        return json({}, { 'set-cookie': await session.write(await provider.renew(refresh)) });
      },
      'POST /auth/sign-out': async () =>
        json({ url: (await provider.signOutUrl().catch(() => undefined)) ?? '/' }, { 'set-cookie': session.clear() }),
    },
    async visitorOf(request) {
      const token = (await session.read(request))?.access;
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

function redirect(location: string, cookies: string[]): Reply {
  return { status: 303, headers: { location, 'set-cookie': cookies } };
}
