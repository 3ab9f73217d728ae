// The names under which GURS, SURS, Eurostat and OpenStreetMap give what the layers need, the likeliest first.
import { type Fault, invalidInput } from '@doseg/fault';
import { parseNumber, quoted } from '@doseg/text';
import { type Attributes, propertyOf } from '../vectors/feature';

const NAME_PROPERTIES = ['name', 'naziv', 'ime', 'na_uime', 'na_ime', 'ob_uime', 'ob_ime', 'obcina', 'lau_name'];
export const ID_PROPERTIES = ['ob_id', 'sifra', 'lau_id', 'id', 'code'];
export const PEOPLE_PROPERTIES = [
  ...['population', 'pop', 'people', 'inhabitants', 'prebivalci', 'prebivalstvo', 'stevilo_prebivalcev'],
  ...['preb', 'tot_p', 'obs_value', 'count'],
];

/** In one row or feature. */
export const MAX_PEOPLE = 1e9;

export function nameOf(feature: Attributes): string {
  const name = nameIfStated(feature);
  if (name === undefined) throw missingProperty(feature, 'name');
  return name;
}

export function nameIfStated(feature: Attributes): string | undefined {
  return propertyOf(feature.properties, NAME_PROPERTIES)?.toString();
}

export function numberIfStated({ properties }: Attributes, names: readonly string[]): number | undefined {
  const value = propertyOf(properties, names);
  const number = typeof value === 'string' ? parseNumber(value) : value;
  return Number.isFinite(number) ? number : undefined;
}

export function peopleIfStated(feature: Attributes): number | undefined {
  return numberIfStated(feature, PEOPLE_PROPERTIES);
}

export function missingProperty({ place, properties }: Attributes, name: string): Fault {
  const present = Object.keys(properties).filter((key) => (properties[key] ?? '') !== '');
  const found = present.length > 0 ? `It has ${present.slice(0, 12).map(quoted).join(', ')}` : 'It has no properties';
  return invalidInput(`${place}: it needs the property "${name}". ${found}.`);
}
