import { type DataOptions, hasData } from '@doseg/app-terrain';
import { CALCULATING_SERVICES, type Connections } from '@doseg/evaluation';
import { invalidInput } from '@doseg/fault';
import { readSettings } from '@doseg/server';
import { connectToServer, serverOptionsOf } from './options/server';

/** The calculating services that the environment places in other processes. `--terrain` keeps terrain in this one. */
export function connectRemoteServices(options: DataOptions): Partial<Connections> {
  const settings = readSettings(
    process.env,
    CALCULATING_SERVICES.map((name) => `${name}Address` as const),
  );
  const remote: Partial<Connections> = {};
  for (const name of CALCULATING_SERVICES) {
    const address = settings[`${name}Address`];
    if (address === undefined || (name === 'terrain' && options.terrain)) continue;
    if (name === 'terrain' && hasData(options)) {
      throw invalidInput(
        'The service at DOSEG_TERRAIN_ADDRESS has its own data. Give no data files, or --terrain too.',
      );
    }
    remote[name] = connectToServer(serverOptionsOf(address, process.env));
  }
  return remote;
}
