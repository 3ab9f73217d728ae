import { expect, it } from 'vitest';
import { MAP_COLOURS } from './palette';

/** Linear RGB as a dichromat sees it: the red–green ones after Viénot, Brettel and Mollon (1999). */
const SIGHTS = {
  protanopia: ([r, g, b]) => [0.11238 * r + 0.88762 * g, 0.11238 * r + 0.88762 * g, b],
  deuteranopia: ([r, g, b]) => [0.29275 * r + 0.70725 * g, 0.29275 * r + 0.70725 * g, b],
  'a print in grey': ([r, g, b]) => Array(3).fill(0.2126 * r + 0.7152 * g + 0.0722 * b),
};
const seen = (name, sight) =>
  sight(MAP_COLOURS[name].map((value) => (value / 255) ** 2.2)).map((value) => 255 * value ** (1 / 2.2));

it.each(Object.entries(SIGHTS))('keeps the verdicts and the changes apart for %s', (_, sight) => {
  for (const names of [
    ['weak', 'interfered', 'covered'],
    ['weak', 'kept', 'lost', 'gained'],
    ['interfered', 'lost', 'gained'],
  ]) {
    for (const [i, name] of names.entries()) {
      for (const other of names.slice(0, i)) {
        const [a, b] = [seen(name, sight), seen(other, sight)];
        expect(Math.hypot(...a.map((value, channel) => value - b[channel])), `${name}, ${other}`).toBeGreaterThan(70);
      }
    }
  }
});
