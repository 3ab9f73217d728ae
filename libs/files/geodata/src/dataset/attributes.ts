import { type Fault, invalidInput } from '@doseg/fault';
import { parseNumber, quoted } from '@doseg/text';
import { PEOPLE_PROPERTIES } from '../census/people-property';
import { type Attributes, propertyOf } from '../vectors/feature';

/** The names under which GURS and Eurostat give a municipality's id, the likeliest first. */
export const ID_PROPERTIES = ['ob_id', 'sifra', 'lau_id', 'id', 'code'];

export function numberIfStated({ properties }: Attributes, names: readonly string[]): number | undefined {
  const value = propertyOf(properties, names);
  const number = typeof value === 'string' ? parseNumber(value) : value;
  return Number.isFinite(number) ? number : undefined;
}

export function peopleIfStated(feature: Attributes): number | undefined {
  return numberIfStated(feature, PEOPLE_PROPERTIES);
}

export function missingProperty({ place, properties }: Attributes, name: string, advice?: string): Fault {
  const present = Object.keys(properties).filter((key) => (properties[key] ?? '') !== '');
  const found = present.length > 0 ? `It has ${present.slice(0, 12).map(quoted).join(', ')}` : 'It has no properties';
  return invalidInput(`${place}: it needs the property "${name}". ${found}.${advice ? ` ${advice}.` : ''}`);
}
