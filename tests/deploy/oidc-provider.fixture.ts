import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { exportJWK, generateKeyPair } from 'jose';
import Provider from 'oidc-provider';

export const CLIENT = { id: 'console', secret: 'a made-up secret' };
const RESOURCE = 'urn:doseg';

/**
 * The oidc-provider package, which signs a made-up editor in without asking. Its access tokens are padded to a length
 * with random text, which compresses worst. `issued` has the lengths of the tokens of each grant.
 */
export async function startOidcProvider({ consoleUrl, accessLength, refreshLength }) {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const url = `http://127.0.0.1:${server.address().port}`;
  const { privateKey } = await generateKeyPair('RS256', { extractable: true });
  const provider = new Provider(url, {
    jwks: { keys: [await exportJWK(privateKey)] },
    cookies: { keys: ['a made-up key'] },
    clients: [
      {
        client_id: CLIENT.id,
        client_secret: CLIENT.secret,
        redirect_uris: [`${consoleUrl}/auth/callback`],
        grant_types: ['authorization_code', 'refresh_token'],
      },
    ],
    findAccount: (_, accountId) => ({ accountId, claims: () => ({ sub: accountId }) }),
    issueRefreshToken: () => true,
    rotateRefreshToken: true,
    ttl: { AccessToken: 600, IdToken: 600, RefreshToken: 600, Interaction: 600, Session: 600, Grant: 600 },
    formats: { bitsOfOpaqueRandomness: (_, { kind }) => (kind === 'RefreshToken' ? 6 * refreshLength : 256) },
    // Base64 twice makes 16 characters of 9 bytes, and the rest of a token takes some 750.
    extraTokenClaims: () => ({
      roles: ['editor'],
      preferred_username: 'test-editor',
      groups: randomBytes(Math.ceil(((accessLength - 750) * 9) / 16)).toString('base64'),
    }),
    features: {
      // Their pages load a font from the internet.
      devInteractions: { enabled: false },
      rpInitiatedLogout: { enabled: false },
      resourceIndicators: {
        defaultResource: () => RESOURCE,
        useGrantedResource: () => true,
        getResourceServerInfo: () => ({ audience: 'doseg', scope: '', accessTokenFormat: 'jwt' }),
      },
    },
    renderError: (context, error) => void (context.body = error),
  });
  const issued = [];
  provider.on('grant.success', ({ body }) => issued.push([body.access_token.length, body.refresh_token.length]));

  async function signIn(request, response) {
    const { params } = await provider.interactionDetails(request, response);
    const grant = new provider.Grant({ accountId: 'someone', clientId: CLIENT.id });
    grant.addOIDCScope(params.scope);
    const result = { login: { accountId: 'someone' }, consent: { grantId: await grant.save() } };
    await provider.interactionFinished(request, response, result);
  }
  const serve = provider.callback();
  server.on('request', (request, response) =>
    (request.url.startsWith('/interaction/') ? signIn : serve)(request, response),
  );
  return { url, issued, stop: () => server.close().closeAllConnections() };
}
