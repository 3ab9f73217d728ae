import { canonicalJson } from '@doseg/file-io';
import type { FieldChange } from './records';

const MAX_SHOWN_LENGTH = 200;

/** The values that differ between two objects, by their dotted names. */
export function fieldChanges(before: unknown, after: unknown, field = ''): FieldChange[] {
  if (!isObject(before) && !isObject(after)) {
    return canonicalJson(before) === canonicalJson(after)
      ? []
      : [{ field, before: shown(before), after: shown(after) }];
  }
  const [from, to] = [before, after].map((side) => (isObject(side) ? side : {}));
  const names = [...new Set([...Object.keys(from), ...Object.keys(to)])].sort();
  return names.flatMap((name) => fieldChanges(from[name], to[name], field === '' ? name : `${field}.${name}`));
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function shown(value: unknown): string {
  const characters = Array.from(value === undefined ? '' : typeof value === 'string' ? value : JSON.stringify(value));
  return characters.length > MAX_SHOWN_LENGTH
    ? `${characters.slice(0, MAX_SHOWN_LENGTH - 1).join('')}…`
    : characters.join('');
}
