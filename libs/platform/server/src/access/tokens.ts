import { Fault, messageOf } from '@doseg/fault';
import { type Identity, ROLES, type Role } from '@doseg/grpc';
import { type JWTPayload, type JWTVerifyGetKey, createRemoteJWKSet, errors, jwtVerify } from 'jose';

export interface OidcOptions {
  readonly issuer: string;
  readonly audience: string;
  /** By default, what the issuer's discovery document names. */
  readonly jwksUrl?: string;
  /** A claim's name, or a path such as `realm_access.roles`. */
  readonly rolesClaim: string;
  readonly rolePrefix?: string;
}

export interface Proof {
  readonly identity: Identity;
  readonly expiresAtMs?: number;
}

export type TokenVerifier = (token: string) => Promise<Proof>;

const CLOCK_TOLERANCE_S = 30;
const FETCH_LIMIT_MS = 10_000;

/** The provider is first asked with the first token, so it need not be up when a service starts. */
export function createTokenVerifier(options: OidcOptions): TokenVerifier {
  const { issuer, audience } = options;
  let keys: Promise<JWTVerifyGetKey> | undefined;
  const keyOf: JWTVerifyGetKey = async (header, token) => {
    keys ??= findKeys(options).catch((error: unknown) => {
      keys = undefined;
      throw error;
    });
    try {
      return await (
        await keys
      )(header, token);
    } catch (cause) {
      if (TOKENS_FAULTS.some((type) => cause instanceof type)) throw cause;
      throw new Fault('unavailable', `Cannot get the keys of ${issuer}: ${messageOf(cause)}.`, { cause });
    }
  };
  const demands = { issuer, audience, requiredClaims: ['sub', 'exp'], clockTolerance: CLOCK_TOLERANCE_S };
  return async (token) => {
    const { payload } = await jwtVerify(token, keyOf, demands).catch((cause: unknown) => {
      throw cause instanceof Fault ? cause : new Fault('unauthenticated', `The token ${flaw(cause, options)}.`);
    });
    const { sub: subject, exp = 0 } = payload;
    if (!isText(subject)) throw new Fault('unauthenticated', 'The token names no subject.');
    const name = [payload.preferred_username, payload.email, payload.name].find(isText) ?? subject;
    return {
      identity: { subject, name, roles: rolesOf(payload, options), verified: true },
      expiresAtMs: (exp + CLOCK_TOLERANCE_S) * 1000,
    };
  };
}

/** Failures to find a key that are the token's doing, not the provider's. */
const TOKENS_FAULTS = [errors.JWKSNoMatchingKey, errors.JWKSMultipleMatchingKeys, errors.JOSENotSupported];

async function findKeys({ issuer, jwksUrl }: OidcOptions): Promise<JWTVerifyGetKey> {
  return createRemoteJWKSet(new URL(jwksUrl ?? (await discoverJwksUrl(issuer))), { timeoutDuration: FETCH_LIMIT_MS });
}

/** OpenID Connect Discovery 1.0, §4. */
async function discoverJwksUrl(issuer: string): Promise<string> {
  const url = `${issuer.replace(/\/$/, '')}/.well-known/openid-configuration`;
  const response = await fetch(url, { signal: AbortSignal.timeout(FETCH_LIMIT_MS), redirect: 'error' });
  if (!response.ok) throw new Error(`${url} answers ${response.status}`);
  const found = (await response.json()) as { issuer?: unknown; jwks_uri?: unknown };
  if (found.issuer !== issuer) throw new Error(`the provider calls itself ${String(found.issuer)}`);
  if (!isText(found.jwks_uri)) throw new Error(`${url} names no jwks_uri`);
  return found.jwks_uri;
}

function flaw(error: unknown, { issuer, audience }: OidcOptions): string {
  if (error instanceof errors.JWTExpired) return 'has expired';
  if (!(error instanceof errors.JWTClaimValidationFailed)) return `is not one that ${issuer} signed`;
  if (error.claim === 'iss') return `is not from the issuer ${issuer}`;
  if (error.claim === 'aud') return `is not for the audience ${audience}`;
  return error.claim === 'nbf' ? 'is not valid yet' : `lacks a valid "${error.claim}"`;
}

function rolesOf(payload: JWTPayload, { rolesClaim, rolePrefix = '' }: OidcOptions): Role[] {
  // A claim's own name may have dots, as when it is a URL.
  const claim = payload[rolesClaim] ?? rolesClaim.split('.').reduce<unknown>(memberOf, payload);
  const granted: unknown[] = Array.isArray(claim) ? claim : isText(claim) ? claim.split(' ') : [];
  return ROLES.filter((role) => role !== 'service' && granted.includes(`${rolePrefix}${role}`));
}

function memberOf(value: unknown, key: string): unknown {
  return typeof value === 'object' && value !== null ? (value as Record<string, unknown>)[key] : undefined;
}

function isText(value: unknown): value is string {
  return typeof value === 'string' && value !== '';
}
