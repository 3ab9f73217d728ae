// Kills, stops and partitions the parts of an installation on loopback while clients write, and checks it after each round.
import { chmodSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { setMaxListeners } from 'node:events';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { messageOf } from '@doseg/fault';
import { NATS, POSTGRES, workspacePath } from '@doseg/testing';
import { Installation } from './installation';
import { runRounds } from './rounds';
import { type Tally, printSummary } from './summary';

const FAULTS_PER_ROUND = 20;

const numbers = process.argv.slice(2).map((text) => (/^[1-9]\d{0,8}$/.test(text) ? Number(text) : NaN));
const [rounds, seed, faultsPerRound = FAULTS_PER_ROUND] = numbers;
const obstacles = [POSTGRES, NATS].filter(({ met }) => !met).map(({ otherwise }) => `${otherwise}.`);
if (![2, 3].includes(numbers.length) || numbers.some(Number.isNaN))
  obstacles.push('Usage: npm run chaos -- ROUNDS SEED [FAULTS_PER_ROUND], each a whole number from 1.');
if (obstacles.length > 0) {
  console.error(obstacles.join('\n'));
  process.exit(2);
}

const interrupted = new AbortController();
setMaxListeners(0, interrupted.signal);
for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(name, () => interrupted.abort());

// The servers make their folders in this one. PostgreSQL may run as another user.
const folder = (process.env.TMPDIR = mkdtempSync(join(tmpdir(), 'doseg-chaos-')));
chmodSync(folder, 0o711);
const installation = new Installation(folder);
const tally: Tally = { faults: [], recoverySeconds: [], writes: [], made: [], events: 0 };
try {
  await runRounds(installation, { rounds, seed, faultsPerRound }, tally, interrupted.signal);
} catch (error) {
  process.exitCode = interrupted.signal.aborted ? 130 : 1;
  if (interrupted.signal.aborted) console.error('Interrupted.');
  else {
    console.error(`Round ${tally.recoverySeconds.length + 1} of seed ${seed} FAILED: ${messageOf(error)}`);
    console.error(`The services' logs are in ${saveLogs()}.`);
  }
} finally {
  await installation.stop();
  rmSync(folder, { recursive: true, force: true });
}
printSummary(tally);

function saveLogs(): string {
  const logs = workspacePath('out', `chaos-${seed}`);
  mkdirSync(logs, { recursive: true });
  for (const [{ name }, { log }] of installation.services) writeFileSync(join(logs, `${name}.log`), log.join('\n'));
  return logs;
}
