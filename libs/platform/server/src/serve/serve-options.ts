import { invalidInput, messageOf } from '@doseg/fault';
import { type Command, InvalidArgumentError } from 'commander';
import { combinationFaults } from '../settings/combinations';
import { readSettings } from '../settings/read-settings';
import { SETTINGS, type SettingName, type Settings } from '../settings/setting-table';

export interface ServeOptions {
  readonly host?: string;
  readonly port?: number;
  readonly httpPort?: number;
  readonly data?: string;
  readonly threads?: number;
  readonly json?: boolean;
}

export function addServeOptions(command: Command): Command {
  const flag = (flags: string, meaning: string, name: SettingName): void => {
    const { variable, fallback } = SETTINGS[name];
    command.option(flags, `${meaning} (${fallback ? `default: ${fallback}, ` : ''}env: ${variable})`, parserOf(name));
  };
  flag('--host <address>', 'the address to listen on', 'host');
  flag('--port <n>', 'the gRPC port; 0 takes a free one', 'port');
  flag('--http-port <n>', 'the port of the console, health and metrics; by default 8080, if it is free', 'httpPort');
  flag('--data <dir>', 'where the embedded database and the archive of terrain are kept', 'dataFolder');
  flag('--threads <n>', 'worker threads; by default one a core', 'threads');
  return command.option('--json', 'print the addresses as JSON');
}

/** The environment's settings, with the flags over them. */
export function settingsOf({ host, port, httpPort, data, threads }: ServeOptions): Settings {
  const flags = Object.entries({ host, port, httpPort, dataFolder: data, threads }).flatMap(([name, value]) =>
    value === undefined ? [] : [[SETTINGS[name as SettingName].variable, String(value)] as const],
  );
  const settings = readSettings({ ...process.env, ...Object.fromEntries(flags) });
  const faults = combinationFaults(settings);
  if (faults.length > 0) throw invalidInput(faults);
  return settings;
}

export function parserOf(name: SettingName): (text: string) => unknown {
  return (text) => {
    try {
      return SETTINGS[name].read(text);
    } catch (error) {
      throw new InvalidArgumentError(`${messageOf(error)}.`);
    }
  };
}
