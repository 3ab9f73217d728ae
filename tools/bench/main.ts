// Prints each figure beside its target, in units of S: the seconds that SPLAT! takes for one map at about the same time.
import { availableParallelism, cpus } from 'node:os';
import { BENCHMARKS } from './benchmark-table';
import { type Figure, measureSplatSeconds } from './measure';

function describe({ name, value, unit, target, splatSeconds }: Figure): string {
  const measured = `${name}: ${value >= 100 ? Math.round(value) : Number(value.toPrecision(3))} ${unit}`;
  if (target === undefined) return measured;
  const scale = unit === 's' ? (splatSeconds ?? measureSplatSeconds()) : 1;
  const inS = unit === 's' ? ` = ${(value / scale).toFixed(3)} S, with S = ${scale} s` : '';
  const limit = target * scale;
  return `${measured}${inS}  (at most ${Number(limit.toPrecision(3))} ${unit}: ${value <= limit ? 'met' : 'MISSED'})`;
}

const asked = process.argv.slice(2);
const unknown = asked.filter((name) => !(name in BENCHMARKS));
if (unknown.length > 0)
  throw new Error(`No benchmark ${unknown.join(', ')}. Try: ${Object.keys(BENCHMARKS).join(', ')}.`);

console.log(`${availableParallelism()} cores of ${cpus()[0].model}, Node.js ${process.versions.node}`);

for (const [name, benchmark] of Object.entries(BENCHMARKS)) {
  if (asked.length > 0 && !asked.includes(name)) continue;
  console.log(`\n${name}`);
  for await (const figure of benchmark()) console.log(`  ${describe(figure)}`);
}
