// Prints each figure beside its target, in units of S: the seconds that SPLAT! takes for one map in the same run.
import { execFileSync } from 'node:child_process';
import { availableParallelism, cpus } from 'node:os';
import { BENCHMARKS } from './benchmark-table';
import { type Figure, shared } from './measure';

function describe({ name, value, unit, targets }: Figure, splatSeconds: number): string {
  const measured = `${name}: ${value >= 100 ? Math.round(value) : Number(value.toPrecision(3))} ${unit}`;
  if (!targets) return measured;
  const scale = unit === 's' ? splatSeconds : 1;
  const verdicts = Object.entries(targets).map(([column, target]) => {
    const limit = target * scale;
    return `${column} ${Number(limit.toPrecision(3))} ${unit} ${value <= limit ? 'met' : 'MISSED'}`;
  });
  return `${measured}${unit === 's' ? ` = ${(value / splatSeconds).toFixed(2)} S` : ''}  (${verdicts.join(', ')})`;
}

const asked = process.argv.slice(2);
const unknown = asked.filter((name) => !(name in BENCHMARKS));
if (unknown.length > 0)
  throw new Error(`No benchmark ${unknown.join(', ')}. Try: ${Object.keys(BENCHMARKS).join(', ')}.`);

console.log(`${availableParallelism()} cores of ${cpus()[0].model}, Node.js ${process.versions.node}`);
const splatSeconds = Number(execFileSync(shared('bench/splat-seconds'), { encoding: 'utf8' }));
console.log(`SPLAT!, one 50 km map: S = ${splatSeconds} s`);

for (const [name, benchmark] of Object.entries(BENCHMARKS)) {
  if (asked.length > 0 && !asked.includes(name)) continue;
  console.log(`\n${name}`);
  for await (const figure of benchmark()) console.log(`  ${describe(figure, splatSeconds)}`);
}
