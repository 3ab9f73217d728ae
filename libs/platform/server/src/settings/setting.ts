import type { Kind } from './kinds';

export interface Setting<Value = unknown> {
  readonly variable: string;
  /** As it would be written in the environment. */
  readonly fallback?: string;
  read(text: string | undefined): Value;
}

export function optional<Value>(variable: string, kind: Kind<Value>): Setting<Value | undefined> {
  return { variable, read: (text) => (text === undefined ? undefined : kind(text)) };
}

export function withDefault<Value>(variable: string, kind: Kind<Value>, fallback: string): Setting<Value> {
  return { variable, fallback, read: (text) => kind(text ?? fallback) };
}
