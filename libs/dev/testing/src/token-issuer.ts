import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { JWTPayload } from 'jose';

/** The part of an OpenID Connect provider that a service sees: discovery and keys, on loopback. */
export interface TokenIssuer {
  readonly url: string;
  /** The settings of a service that trusts it. */
  readonly settings: Record<string, string>;
  /** A token for the audience `doseg`, good for an hour. The claims add to its own, or replace them. */
  token(claims: JWTPayload): Promise<string>;
  /** While true, it answers 503. */
  isDown: boolean;
  stop(): void;
}

export async function startTokenIssuer(): Promise<TokenIssuer> {
  const { SignJWT, exportJWK, generateKeyPair } = await import('jose');
  const header = { alg: 'ES256', kid: 'test' };
  const { publicKey, privateKey } = await generateKeyPair(header.alg);
  const keys = [{ ...(await exportJWK(publicKey)), ...header }];
  const server = createServer((request, response) => {
    const document = request.url === '/keys' ? { keys } : { issuer: url, jwks_uri: `${url}/keys` };
    response.writeHead(issuer.isDown ? 503 : 200, { 'content-type': 'application/json' }).end(JSON.stringify(document));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const issuer: TokenIssuer = {
    url,
    settings: { DOSEG_OIDC_ISSUER: url, DOSEG_OIDC_AUDIENCE: 'doseg' },
    token(claims) {
      const own = { iss: url, aud: 'doseg', sub: 'test-user', exp: Math.floor(Date.now() / 1000) + 3600 };
      return new SignJWT({ ...own, ...claims }).setProtectedHeader(header).sign(privateKey);
    },
    isDown: false,
    stop: () => server.close().closeAllConnections(),
  };
  return issuer;
}
