import type { Interceptor } from '@doseg/grpc';
import type { Logger, Metrics } from '@doseg/telemetry';
import { guard } from '../access/guard';
import { createTokenVerifier } from '../access/tokens';
import { authenticates } from '../settings/combinations';
import type { Settings } from '../settings/setting-table';
import { dropSilentCallers } from './drop-silent-callers';
import { endFeeds } from './end-feeds';
import { limitCalls, limitRate } from './limit-calls';
import { limitHeavyCalls } from './limit-heavy-calls';
import { observeCalls } from './observe-calls';

/** Without authentication a caller can take any name, so there the rate is limited only on request. */
const DEFAULT_CALLS_PER_SECOND = 500;

interface Surroundings {
  readonly logger: Logger;
  readonly metrics: Metrics;
  readonly draining: AbortSignal;
}

/** Gives what every call passes through, in order. All the ports of a process share its limits. */
export function interceptorsOf(
  settings: Settings,
  { logger, metrics, draining }: Surroundings,
): (ownToken?: string) => Interceptor[] {
  const { oidcIssuer: issuer, oidcAudience: audience, oidcJwksUrl, oidcRolesClaim, oidcRolePrefix } = settings;
  const claims = { jwksUrl: oidcJwksUrl, rolesClaim: oidcRolesClaim, rolePrefix: oidcRolePrefix };
  const verifyToken = issuer && audience ? createTokenVerifier({ issuer, audience, ...claims }) : undefined;
  const guarded = authenticates(settings);
  const rate = settings.maxCallsPerSecond ?? (guarded ? DEFAULT_CALLS_PER_SECOND : undefined);

  const observe = observeCalls(logger, metrics);
  const limits = [
    ...(rate ? [limitRate(rate)] : []),
    limitCalls(settings.maxCalls, metrics),
    dropSilentCallers(logger),
    limitHeavyCalls(settings, metrics),
    endFeeds(draining),
  ];
  return (ownToken) => [observe, ...(guarded ? [guard({ verifyToken, ownToken })] : []), ...limits];
}
