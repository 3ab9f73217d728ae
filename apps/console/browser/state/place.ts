import type { Position } from '@doseg/grid';

/** A place as an address holds it. Six decimals keep a named point in its own cell, as the command does. */
export function placeText({ latitude, longitude }: Position): string {
  return `${latitude.toFixed(6)},${longitude.toFixed(6)}`;
}

export function placeOf(text = ''): Position | undefined {
  const match = /^(-?\d{1,2}(?:\.\d+)?),(-?\d{1,3}(?:\.\d+)?)$/.exec(text);
  return match ? { latitude: Number(match[1]), longitude: Number(match[2]) } : undefined;
}
