import { Fault, messageOf } from '@doseg/fault';
import * as oidc from 'openid-client';

export interface ProviderOptions {
  readonly issuer: string;
  readonly clientId: string;
  /** Absent for a public client. */
  readonly clientSecret?: string;
  readonly scope: string;
  /** The console's public origin. */
  readonly url: string;
}

export interface Tokens {
  readonly access: string;
  readonly refresh?: string;
}

/** What ties the provider's answer to the browser that asked. */
export interface Attempt {
  readonly state: string;
  readonly nonce: string;
  readonly verifier: string;
}

export const CALLBACK_PATH = '/auth/callback';

const TIMEOUT_S = 10;

/** The authorization code flow with PKCE. The provider is first asked when somebody signs in. */
export class Provider {
  #configuration?: oidc.Configuration;

  constructor(private readonly options: ProviderOptions) {}

  async begin(): Promise<{ attempt: Attempt; url: URL }> {
    const attempt = { state: oidc.randomState(), nonce: oidc.randomNonce(), verifier: oidc.randomPKCECodeVerifier() };
    const url = oidc.buildAuthorizationUrl(await this.#discover(), {
      redirect_uri: this.options.url + CALLBACK_PATH,
      scope: this.options.scope,
      state: attempt.state,
      nonce: attempt.nonce,
      code_challenge: await oidc.calculatePKCECodeChallenge(attempt.verifier),
      code_challenge_method: 'S256',
    });
    return { attempt, url };
  }

  async finish({ state, nonce, verifier }: Attempt, search: string): Promise<Tokens> {
    const callback = new URL(this.options.url + CALLBACK_PATH + search);
    const checks = { expectedState: state, expectedNonce: nonce, pkceCodeVerifier: verifier };
    const granted = await oidc.authorizationCodeGrant(await this.#discover(), callback, checks);
    return { access: granted.access_token, refresh: granted.refresh_token };
  }

  async renew(refresh: string): Promise<Tokens> {
    const granted = await oidc.refreshTokenGrant(await this.#discover(), refresh).catch((cause: unknown) => {
      if (!(cause instanceof oidc.ResponseBodyError)) throw this.#unavailable(cause);
      throw new Fault('unauthenticated', 'The session has ended.', { cause });
    });
    return { access: granted.access_token, refresh: granted.refresh_token ?? refresh };
  }

  /** Where the browser ends the provider's own session, if the provider has such a page. */
  async signOutUrl(): Promise<string | undefined> {
    const configuration = await this.#discover();
    if (configuration.serverMetadata().end_session_endpoint === undefined) return undefined;
    return oidc.buildEndSessionUrl(configuration, { post_logout_redirect_uri: `${this.options.url}/` }).href;
  }

  async #discover(): Promise<oidc.Configuration> {
    const { issuer, clientId, clientSecret } = this.options;
    // The settings allow plain HTTP only for a provider on loopback.
    const options = { timeout: TIMEOUT_S, execute: issuer.startsWith('http:') ? [oidc.allowInsecureRequests] : [] };
    const authentication = clientSecret === undefined ? oidc.None() : oidc.ClientSecretBasic(clientSecret);
    return (this.#configuration ??= await oidc
      .discovery(new URL(issuer), clientId, undefined, authentication, options)
      .catch((cause: unknown) => {
        throw this.#unavailable(cause);
      }));
  }

  #unavailable(cause: unknown): Fault {
    return new Fault('unavailable', `Cannot reach ${this.options.issuer}: ${messageOf(cause)}.`, { cause });
  }
}
