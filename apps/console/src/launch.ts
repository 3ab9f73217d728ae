import { invalidInput } from '@doseg/fault';
import { type Launcher, type Settings, authenticates } from '@doseg/server';
import type { Logger } from '@doseg/telemetry';
import { type Backend, backendOver } from './backend';
import { createConsole } from './app';
import { CLOSED_GATE, type Gate, OPEN_GATE } from './sign-in/gate';
import { oidcGate } from './sign-in/oidc-gate';

export const launch: Launcher<Pick<Backend, 'exampleDriveTest'>> = ({
  options,
  settings,
  logger,
  pool,
  connectForUsers,
}) => {
  const backend = { ...backendOver(connectForUsers, pool), exampleDriveTest: options.exampleDriveTest };
  const { consoleUrl: url, consoleWmtsUrl: capabilitiesUrl, consoleWmtsLayer: layer } = settings;
  const background = capabilitiesUrl && layer ? { capabilitiesUrl, layer } : undefined;
  return {
    http: createConsole({ backend, gate: gateOf(settings, logger), logger, url, background }),
    worksAlone: true,
  };
};

function gateOf(settings: Settings, logger: Logger): Gate {
  if (!authenticates(settings)) return OPEN_GATE;
  const { oidcIssuer: issuer, oidcAudience: audience, consoleClientId: clientId } = settings;
  if (!issuer || !audience || !clientId) {
    logger.warn({}, 'Nobody can sign in to the console: it needs DOSEG_OIDC_ISSUER and DOSEG_CONSOLE_CLIENT_ID');
    return CLOSED_GATE;
  }
  const { consoleUrl: url, consoleSessionSecret: sessionSecret } = settings;
  if (!url || !sessionSecret) {
    throw invalidInput(
      'DOSEG_CONSOLE_CLIENT_ID is set, so DOSEG_CONSOLE_URL and DOSEG_CONSOLE_SESSION_SECRET must be too.',
    );
  }
  const { oidcJwksUrl: jwksUrl, oidcRolesClaim: rolesClaim, oidcRolePrefix: rolePrefix } = settings;
  const client = { clientId, clientSecret: settings.consoleClientSecret, scope: settings.consoleScope };
  return oidcGate({ issuer, audience, jwksUrl, rolesClaim, rolePrefix, url, sessionSecret, ...client }, logger);
}
