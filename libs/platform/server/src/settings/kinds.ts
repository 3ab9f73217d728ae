import { type Range, rangeFault } from '@doseg/fault';
import { hostOf, isLoopback } from '@doseg/grpc';

/** Reads a setting's text. What it throws says what is wrong, and quotes nothing that may be secret. */
export type Kind<Value> = (text: string) => Value;

export const text: Kind<string> = (value) => value;

export const yesOrNo: Kind<boolean> = (value) => oneOf('true', 'false')(value.toLowerCase()) === 'true';

export function oneOf<const Choice extends string>(...choices: Choice[]): Kind<Choice> {
  return (value) => {
    const choice = choices.find((each) => each === value);
    if (choice === undefined) throw new Error(`"${value}" is not one of ${choices.join(', ')}`);
    return choice;
  };
}

export function wholeNumber(min: number, max: number, unit: Range['unit'] = ''): Kind<number> {
  return (value) => {
    const fault = /^\d+$/.test(value)
      ? rangeFault(Number(value), { min, max, unit })
      : `"${value}" is not a whole number`;
    if (fault !== undefined) throw new Error(fault);
    return Number(value);
  };
}

export const port = wholeNumber(0, 65_535);

export const address: Kind<string> = (value) => {
  if (hostOf(value) === undefined) throw new Error(`"${value}" is not HOST:PORT`);
  return value;
};

export function url(...schemes: string[]): Kind<string> {
  return (value) => {
    if (URL.canParse(value) && schemes.some((scheme) => value.startsWith(`${scheme}://`))) return value;
    throw new Error(`it is not a URL that starts with ${schemes.map((scheme) => `${scheme}://`).join(' or ')}`);
  };
}

/** What is fetched from such a URL decides who may call, so it may not cross a network in plain text. */
export const trustedUrl: Kind<string> = (value) => {
  const { protocol, hostname } = new URL(url('https', 'http')(value));
  if (protocol === 'https:' || isLoopback(hostname.replace(/^\[|\]$/g, ''))) return value;
  throw new Error('it must start with https://, unless its host is loopback');
};

export const origin: Kind<string> = (value) => {
  const parsed = new URL(url('https', 'http')(value));
  if (parsed.href !== `${parsed.origin}/`) throw new Error('it must be a scheme and a host, with no path');
  return parsed.origin;
};

export const longSecret: Kind<string> = (value) => {
  if (value.length < 32) throw new Error('it must have at least 32 characters');
  return value;
};

export function commaList<Value>(kind: Kind<Value>): Kind<Value[]> {
  return (value) => value.split(',').map((each) => kind(each.trim()));
}
