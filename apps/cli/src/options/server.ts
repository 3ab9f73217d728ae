import { readFileSync } from 'node:fs';
import { userInfo } from 'node:os';
import { invalidInput } from '@doseg/fault';
import { fileFault } from '@doseg/file-io';
import { type Connection, connect, hostOf, isLoopback, tlsFromFiles } from '@doseg/grpc';
import { type Command, InvalidArgumentError, Option } from 'commander';

export interface ServerOptions {
  readonly server: string;
  readonly tokenFile?: string;
  readonly actor?: string;
  readonly tls?: boolean;
  readonly tlsCa?: string;
  readonly tlsCert?: string;
  readonly tlsKey?: string;
  readonly tlsServerName?: string;
}

/** The options of a command that calls a running Doseg. */
export function addServerOptions(command: Command): Command {
  const options = [
    new Option('--server <host:port>', 'a running doseg serve')
      .env('DOSEG_SERVER')
      .default('127.0.0.1:50051')
      .argParser(parseAddress),
    new Option('--token-file <file>', 'holds a bearer token; DOSEG_TOKEN may hold it instead').env('DOSEG_TOKEN_FILE'),
    new Option('--actor <name>', 'your name, for a server without sign-in; by default your login').env('DOSEG_ACTOR'),
    new Option('--tls', "use TLS, trusting the system's authorities; the options below imply it"),
    new Option('--tls-ca <file>', "the authority that signed the server's certificate").env('DOSEG_TLS_CA_FILE'),
    new Option('--tls-cert <file>', 'your certificate, for mutual TLS').env('DOSEG_TLS_CERT_FILE'),
    new Option('--tls-key <file>', 'its key').env('DOSEG_TLS_KEY_FILE'),
    new Option('--tls-server-name <name>', "the name in the server's certificate, where it is not the host").env(
      'DOSEG_TLS_SERVER_NAME',
    ),
  ];
  for (const option of options) command.addOption(option.helpGroup('Server:'));
  return command;
}

/** For a command that has none of these flags: what their variables say. */
export function serverOptionsOf(server: string, env: NodeJS.ProcessEnv): ServerOptions {
  return {
    server,
    tokenFile: env.DOSEG_TOKEN_FILE,
    actor: env.DOSEG_ACTOR,
    tlsCa: env.DOSEG_TLS_CA_FILE,
    tlsCert: env.DOSEG_TLS_CERT_FILE,
    tlsKey: env.DOSEG_TLS_KEY_FILE,
    tlsServerName: env.DOSEG_TLS_SERVER_NAME,
  };
}

export function connectToServer(options: ServerOptions): Connection {
  const { server, tlsCa, tlsCert, tlsKey, tlsServerName } = options;
  // An empty variable counts as not set.
  const [ca, cert, key, serverName] = [tlsCa, tlsCert, tlsKey, tlsServerName].map((given) => given || undefined);
  const secure = options.tls === true || [ca, cert, key, serverName].some((given) => given !== undefined);
  const token = tokenOf(options);
  if (token && !secure && !isLoopback(hostOf(server) ?? '')) {
    throw invalidInput(`The token would travel to ${server} unencrypted. Add --tls, or --tls-ca with the authority.`);
  }
  const tls = secure ? tlsFromFiles({ ca, cert, key }) : undefined;
  return connect(server, { tls, serverName, token, actor: options.actor || loginName() });
}

function parseAddress(text: string): string {
  if (hostOf(text) === undefined) throw new InvalidArgumentError('It must be HOST:PORT, such as 127.0.0.1:50051.');
  return text;
}

/** No flag takes the token itself, since any user of the machine can read a command line. */
function tokenOf({ tokenFile }: ServerOptions): string | undefined {
  if (!tokenFile) return process.env.DOSEG_TOKEN?.trim();
  try {
    return readFileSync(tokenFile, 'utf8').trim();
  } catch (cause) {
    throw fileFault(tokenFile, 'read', cause);
  }
}

function loginName(): string | undefined {
  try {
    return userInfo().username;
  } catch {
    // A container's user need not have a name.
    return undefined;
  }
}
