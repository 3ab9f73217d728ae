import { LARGEST_MESSAGE_MIB } from '@doseg/grpc';
import {
  address,
  commaList,
  longSecret,
  oneOf,
  origin,
  port,
  text,
  trustedUrl,
  url,
  wholeNumber,
  yesOrNo,
} from './kinds';
import { optional, withDefault } from './setting';

/** Every setting of the services. docs/operators/settings.md says what each means, and a test holds it to this table. */
export const SETTINGS = {
  // Listening
  host: withDefault('DOSEG_HOST', text, '127.0.0.1'),
  port: withDefault('DOSEG_PORT', port, '50051'),
  httpPort: optional('DOSEG_HTTP_PORT', port),
  dataFolder: withDefault('DOSEG_DATA', text, '.doseg'),

  // The other services
  terrainAddress: optional('DOSEG_TERRAIN_ADDRESS', address),
  propagationAddress: optional('DOSEG_PROPAGATION_ADDRESS', address),
  interferenceAddress: optional('DOSEG_INTERFERENCE_ADDRESS', address),
  contourAddress: optional('DOSEG_CONTOUR_ADDRESS', address),
  registryAddress: optional('DOSEG_REGISTRY_ADDRESS', address),
  evaluatorAddress: optional('DOSEG_EVALUATOR_ADDRESS', address),
  patienceSeconds: withDefault('DOSEG_PATIENCE_SECONDS', wholeNumber(0, 3600, 's'), '20'),
  connectionAgeSeconds: withDefault('DOSEG_CONNECTION_AGE_SECONDS', wholeNumber(1, 86_400, 's'), '60'),

  // PostgreSQL
  databaseUrl: optional('DOSEG_DATABASE_URL', url('postgres', 'postgresql')),
  databasePassword: optional('DOSEG_DATABASE_PASSWORD', text),
  databaseCaFile: optional('DOSEG_DATABASE_CA_FILE', text),
  databaseCertFile: optional('DOSEG_DATABASE_CERT_FILE', text),
  databaseKeyFile: optional('DOSEG_DATABASE_KEY_FILE', text),

  // NATS
  natsUrls: optional('DOSEG_NATS_URL', commaList(url('nats', 'tls'))),
  natsReplicas: withDefault('DOSEG_NATS_REPLICAS', wholeNumber(1, 5), '1'),
  natsStreamMib: optional('DOSEG_NATS_STREAM_MIB', wholeNumber(1, 1 << 20, 'MiB')),
  natsSubmissions: optional('DOSEG_NATS_SUBMISSIONS', yesOrNo),
  natsUser: optional('DOSEG_NATS_USER', text),
  natsPassword: optional('DOSEG_NATS_PASSWORD', text),
  natsToken: optional('DOSEG_NATS_TOKEN', text),
  natsCredentialsFile: optional('DOSEG_NATS_CREDENTIALS_FILE', text),
  natsCaFile: optional('DOSEG_NATS_CA_FILE', text),
  natsCertFile: optional('DOSEG_NATS_CERT_FILE', text),
  natsKeyFile: optional('DOSEG_NATS_KEY_FILE', text),

  // TLS
  tlsCertFile: optional('DOSEG_TLS_CERT_FILE', text),
  tlsKeyFile: optional('DOSEG_TLS_KEY_FILE', text),
  tlsCaFile: optional('DOSEG_TLS_CA_FILE', text),
  tlsRequireClientCert: withDefault('DOSEG_TLS_REQUIRE_CLIENT_CERT', yesOrNo, 'false'),

  // Access
  oidcIssuer: optional('DOSEG_OIDC_ISSUER', trustedUrl),
  oidcAudience: optional('DOSEG_OIDC_AUDIENCE', text),
  oidcJwksUrl: optional('DOSEG_OIDC_JWKS_URL', trustedUrl),
  oidcRolesClaim: withDefault('DOSEG_OIDC_ROLES_CLAIM', text, 'roles'),
  oidcRolePrefix: optional('DOSEG_OIDC_ROLE_PREFIX', text),
  allowUnauthenticated: withDefault('DOSEG_ALLOW_UNAUTHENTICATED', yesOrNo, 'false'),

  // Limits
  threads: optional('DOSEG_THREADS', wholeNumber(1, 256)),
  maxCalls: withDefault('DOSEG_MAX_CALLS', wholeNumber(1, 100_000), '2000'),
  maxHeavyCalls: optional('DOSEG_MAX_JOBS', wholeNumber(1, 1000)),
  maxWaitingHeavyCalls: withDefault('DOSEG_MAX_WAITING_JOBS', wholeNumber(0, 10_000), '128'),
  maxHeavyCallSeconds: withDefault('DOSEG_MAX_JOB_SECONDS', wholeNumber(1, 86_400, 's'), '1800'),
  maxCallsPerSecond: optional('DOSEG_MAX_CALLS_PER_SECOND', wholeNumber(1, 1_000_000)),
  maxMessageMib: optional('DOSEG_MAX_MESSAGE_MIB', wholeNumber(1, LARGEST_MESSAGE_MIB, 'MiB')),
  maxMemoryMib: optional('DOSEG_MAX_MEMORY_MIB', wholeNumber(1, 1 << 24, 'MiB')),

  // Shutting down
  drainDelaySeconds: withDefault('DOSEG_DRAIN_DELAY_SECONDS', wholeNumber(0, 600, 's'), '0'),
  drainSeconds: withDefault('DOSEG_DRAIN_SECONDS', wholeNumber(0, 3600, 's'), '20'),

  // Logs and traces
  logLevel: withDefault('DOSEG_LOG_LEVEL', oneOf('debug', 'info', 'warn', 'error', 'silent'), 'info'),
  otlpEndpoint: optional('OTEL_EXPORTER_OTLP_ENDPOINT', url('http', 'https')),

  // The evaluator
  evaluatorJobs: withDefault('DOSEG_EVALUATOR_JOBS', wholeNumber(1, 256), '5'),
  evaluatorAttempts: withDefault('DOSEG_EVALUATOR_ATTEMPTS', wholeNumber(1, 100), '5'),
  evaluatorLeaseSeconds: withDefault('DOSEG_EVALUATOR_LEASE_SECONDS', wholeNumber(1, 3600, 's'), '10'),

  // The console
  consoleUrl: optional('DOSEG_CONSOLE_URL', origin),
  consoleClientId: optional('DOSEG_CONSOLE_CLIENT_ID', text),
  consoleClientSecret: optional('DOSEG_CONSOLE_CLIENT_SECRET', text),
  consoleSessionSecret: optional('DOSEG_CONSOLE_SESSION_SECRET', longSecret),
  consoleScope: withDefault('DOSEG_CONSOLE_SCOPE', text, 'openid profile email'),
  consoleWmtsUrl: optional('DOSEG_CONSOLE_WMTS_URL', url('https', 'http')),
  consoleWmtsLayer: optional('DOSEG_CONSOLE_WMTS_LAYER', text),
};

/** What the commands that call a server read. A service passes over them. */
export const COMMAND_VARIABLES = [
  'DOSEG_SERVER',
  'DOSEG_TOKEN',
  'DOSEG_TOKEN_FILE',
  'DOSEG_ACTOR',
  'DOSEG_TLS_SERVER_NAME',
  'DOSEG_DEBUG',
];

export type SettingName = keyof typeof SETTINGS;

export type Settings = { readonly [Name in SettingName]: ReturnType<(typeof SETTINGS)[Name]['read']> };
