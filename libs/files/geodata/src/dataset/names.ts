import type { Fault } from '@doseg/fault';
import { quoted } from '@doseg/text';
import { listed, propertyNamed } from '../census/census';
import type { Reading } from '../reading';
import { type Attributes, plainValue, propertyOf } from '../vectors/feature';
import { missingProperty } from './attributes';

/** The names under which GURS, Eurostat and OpenStreetMap give a name, the likeliest first. */
const NAME_PROPERTIES = ['name', 'naziv', 'ime', 'na_uime', 'na_ime', 'ob_uime', 'ob_ime', 'obcina', 'lau_name'];
/** GURS heads the name of every kind of unit alike: SR_UIME, UE_UIME. One is taken if it is the only one of its form. */
const NAME_ENDINGS = [/_uime$/i, /_ime$/i, /_naziv$/i, /_name$/i];

export interface NameOptions extends Reading {
  /** The property that holds the names. One option serves two files, so a file that lacks it is read as usual. */
  readonly nameField?: string;
  readonly onNameField?: () => void;
}

type Named = Pick<Attributes, 'properties'>;
type NameReader = (feature: Named) => string | undefined;

export function missingName(feature: Attributes, { nameField }: NameOptions): Fault {
  return missingProperty(feature, nameField ?? 'name', 'Say which holds the name with --name-field NAME');
}

/** Finds where a file's features have their names, and says so. */
export function nameReader(features: readonly Named[], path: string, options: NameOptions): NameReader {
  const usual: NameReader = ({ properties }) => propertyOf(properties, NAME_PROPERTIES)?.toString();
  const present = new Set<string>();
  for (const { properties } of features) for (const name in properties) present.add(name);
  const names = [...present];

  const named = options.nameField === undefined ? undefined : propertyNamed(names, options.nameField).at(0);
  if (named !== undefined) options.onNameField?.();
  const property = named === undefined ? (features.some(usual) ? undefined : byEnding(names)) : names[named];
  if (property === undefined) {
    const used = new Set(features.map(({ properties }) => usualProperty(properties)));
    used.delete(undefined);
    if (used.size > 0) options.onNote?.(`${path}: names are read from ${listed([...used])}.`);
    return usual;
  }
  const read: NameReader = ({ properties }) => plainValue(properties[property])?.toString();
  if (features.some((feature) => read(feature) !== usual(feature))) options.onNewRule?.();
  options.onNote?.(`${path}: names are read from ${quoted(property)}.`);
  return read;
}

function byEnding(names: readonly string[]): string | undefined {
  const found = NAME_ENDINGS.map((ending) => names.filter((name) => ending.test(name))).find(
    ({ length }) => length > 0,
  );
  return found?.length === 1 ? found[0] : undefined;
}

function usualProperty(properties: Attributes['properties']): string | undefined {
  const name = NAME_PROPERTIES.find((each) => propertyOf(properties, [each]) !== undefined);
  return Object.keys(properties).find((key) => key.trim().toLowerCase() === name);
}
