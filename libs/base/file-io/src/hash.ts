import { createHash, hash } from 'node:crypto';

export function sha256(...parts: (string | NodeJS.ArrayBufferView)[]): string {
  if (parts.length === 1) return hash('sha256', parts[0]);
  return parts.reduce((sum, part) => sum.update(part), createHash('sha256')).digest('hex');
}

/** JSON with sorted keys and no undefined, so that equal values give equal text. */
export function canonicalJson(value: unknown): string {
  return JSON.stringify(withSortedKeys(value));
}

function withSortedKeys(value: unknown): unknown {
  if (value === null || typeof value !== 'object') return value;
  if ('toJSON' in value && typeof value.toJSON === 'function') return withSortedKeys((value as Date).toJSON());
  if (Array.isArray(value))
    return value.some((member) => typeof member === 'object') ? value.map(withSortedKeys) : value;
  const members = value as Record<string, unknown>;
  return Object.fromEntries(
    Object.keys(members)
      .sort()
      .map((key) => [key, withSortedKeys(members[key])]),
  );
}

export function hashOf(value: unknown): string {
  return sha256(canonicalJson(value));
}
