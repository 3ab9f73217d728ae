import { invalidInput, messageOf } from '@doseg/fault';
import type { Setting } from './setting';
import { COMMAND_VARIABLES, SETTINGS, type SettingName, type Settings } from './setting-table';

/** The named settings, by default all. An empty variable counts as not set. The fault lists every one that is wrong. */
export function readSettings<Name extends SettingName = SettingName>(
  environment: NodeJS.ProcessEnv,
  names = Object.keys(SETTINGS) as Name[],
): Pick<Settings, Name> {
  const faults: string[] = [];
  const entries = names.map((name) => {
    const setting: Setting = SETTINGS[name];
    try {
      // A secret made from a file often ends in a line break.
      return [name, setting.read(environment[setting.variable]?.trim() || undefined)];
    } catch (error) {
      faults.push(`${setting.variable}: ${messageOf(error)}.`);
      return [];
    }
  });
  if (faults.length > 0) throw invalidInput(faults);
  return Object.fromEntries(entries) as Pick<Settings, Name>;
}

/** Variables that look like Doseg's and are not: misspelt, most likely. */
export function unknownVariables(environment: NodeJS.ProcessEnv): string[] {
  const known = [...Object.values(SETTINGS).map(({ variable }) => variable), ...COMMAND_VARIABLES];
  return Object.keys(environment).filter((name) => name.startsWith('DOSEG_') && !known.includes(name));
}
