/** Round values in a range, at most about so many. */
export function ticks(from: number, to: number, most: number): number[] {
  const least = Math.max(1, (to - from) / most);
  const decade = 10 ** Math.floor(Math.log10(least));
  const step = decade * ([1, 2, 5].find((factor) => factor * decade >= least) ?? 10);
  const first = Math.ceil(from / step);
  return Array.from({ length: Math.floor(to / step) - first + 1 }, (_, i) => (first + i) * step);
}
