import { createHash, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { type IncomingMessage, createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { type JWTPayload, SignJWT, exportJWK, generateKeyPair } from 'jose';

export const CLIENT = { id: 'console', secret: 'secret' };

/** An OpenID Connect provider on loopback that signs in `user` without asking. Codes and refresh tokens work once. */
export async function startProvider() {
  const header = { alg: 'RS256', kid: 'test' };
  const { publicKey, privateKey } = await generateKeyPair(header.alg);
  const grants = new Map<string, { user: JWTPayload; asked?: URLSearchParams }>();
  const sign = (claims: JWTPayload, seconds: number) =>
    new SignJWT({ iss: url, sub: 'someone', exp: Math.floor(Date.now() / 1000) + seconds, ...claims })
      .setIssuedAt()
      .setProtectedHeader(header)
      .sign(privateKey);

  async function tokensFor(request: IncomingMessage) {
    const form = new URLSearchParams(await text(request));
    const key = form.get('code') ?? form.get('refresh_token') ?? '';
    const grant = grants.get(key);
    grants.delete(key);
    const challenge = createHash('sha256')
      .update(form.get('code_verifier') ?? '')
      .digest('base64url');
    if (request.headers.authorization !== `Basic ${btoa(`${CLIENT.id}:${CLIENT.secret}`)}`) return undefined;
    if (!grant || (grant.asked && grant.asked.get('code_challenge') !== challenge)) return undefined;
    if (!grant.asked) provider.renewals++;
    const refresh = randomUUID();
    grants.set(refresh, { user: grant.user });
    return {
      token_type: 'Bearer',
      access_token: await sign({ ...grant.user, aud: 'doseg' }, provider.tokenSeconds),
      id_token: await sign({ aud: CLIENT.id, nonce: grant.asked?.get('nonce') ?? undefined }, 3600),
      refresh_token: refresh,
    };
  }

  async function documentAt(path: string, request: IncomingMessage) {
    if (path === '/keys') return { keys: [{ ...(await exportJWK(publicKey)), ...header }] };
    if (path === '/token') return tokensFor(request);
    return {
      issuer: url,
      jwks_uri: `${url}/keys`,
      authorization_endpoint: `${url}/authorize`,
      token_endpoint: `${url}/token`,
    };
  }

  const server = createServer(async (request, response) => {
    const { pathname, searchParams: asked } = new URL(request.url!, url);
    if (pathname === '/authorize') {
      const code = randomUUID();
      grants.set(code, { user: provider.user, asked });
      const location = `${asked.get('redirect_uri')}?${new URLSearchParams({ code, state: asked.get('state')! })}`;
      response.writeHead(303, { location }).end();
      return;
    }
    const document = await documentAt(pathname, request);
    response.writeHead(document ? 200 : 400, { 'content-type': 'application/json' });
    response.end(JSON.stringify(document ?? { error: 'invalid_grant' }));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const provider = {
    url,
    user: {} as JWTPayload,
    tokenSeconds: 3600,
    renewals: 0,
    endSessions: () => grants.clear(),
    stop: () => server.close().closeAllConnections(),
  };
  return provider;
}
