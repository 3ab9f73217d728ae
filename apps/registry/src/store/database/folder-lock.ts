import { randomUUID } from 'node:crypto';
import { mkdir, readFile, readdir, readlink, rm, stat, utimes } from 'node:fs/promises';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { Fault } from '@doseg/fault';
import { fileFault, writeWholeFile } from '@doseg/file-io';

const HEARTBEAT_MS = 1000;
/** An owner that cannot be looked up is dead when its claim has not been touched for this long. */
const SILENCE_MS = 15_000;

interface Owner {
  readonly host: string;
  readonly pid: number;
  /** Where the pid means something: one boot of one machine, and one container. */
  readonly pidSpace: string;
  /** Tells the process from a later one with its pid. Empty where the system does not say. */
  readonly started: string;
}

/**
 * Claims a folder for this process, and gives the function that frees it. Each contender writes a claim of its own and
 * then looks at the others, so two that come together may both give way, but never both go on.
 */
export async function lockFolder(folder: string, silenceMs = SILENCE_MS): Promise<() => Promise<void>> {
  const claims = join(folder, 'lock');
  const own = join(claims, `${randomUUID()}.json`);
  const self: Owner = {
    host: hostname(),
    pid: process.pid,
    pidSpace: await pidSpace(),
    started: await startOf(process.pid),
  };
  await mkdir(claims, { recursive: true }).catch((cause: unknown) => Promise.reject(fileFault(folder, 'write', cause)));
  await writeWholeFile(own, JSON.stringify(self));
  const heartbeat = setInterval(
    () => void utimes(own, new Date(), new Date()).catch(() => undefined),
    HEARTBEAT_MS,
  ).unref();
  const unlock = (): Promise<void> => {
    clearInterval(heartbeat);
    return rm(own, { force: true });
  };

  for (const claim of (await readdir(claims)).map((name) => join(claims, name))) {
    if (claim === own || !claim.endsWith('.json')) continue;
    const owner = await readOwner(claim);
    if (owner && (await isAlive(owner, self, () => isTouched(claim, silenceMs)))) {
      await unlock();
      throw new Fault(
        'precondition',
        `${folder} is in use by process ${owner.pid} on ${owner.host}. Stop it, or give another folder.`,
      );
    }
    await rm(claim, { force: true });
  }
  return unlock;
}

/** A claim appears whole, so one that cannot be read is gone, or was cut short by a power cut. */
function readOwner(claim: string): Promise<Owner | undefined> {
  return readFile(claim, 'utf8')
    .then((text) => JSON.parse(text) as Owner)
    .catch((cause: unknown) => {
      if (cause instanceof SyntaxError || (cause as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
      throw fileFault(claim, 'read', cause);
    });
}

async function isAlive(owner: Owner, self: Owner, heartBeats: () => Promise<boolean>): Promise<boolean> {
  if (owner.pidSpace !== self.pidSpace) return heartBeats();
  if (owner.started !== '') return owner.started === (await startOf(owner.pid));
  return hasProcess(owner.pid) && heartBeats();
}

async function isTouched(claim: string, silenceMs: number): Promise<boolean> {
  const touchedMs = (): Promise<number> =>
    stat(claim).then(
      ({ mtimeMs }) => mtimeMs,
      () => 0,
    );
  const first = await touchedMs();
  const endMs = Math.min(first, Date.now()) + silenceMs;
  while (Date.now() < endMs) {
    await setTimeout(100);
    const latest = await touchedMs();
    if (latest !== first) return latest !== 0;
  }
  return false;
}

function hasProcess(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

async function pidSpace(): Promise<string> {
  const parts = [readFile('/proc/sys/kernel/random/boot_id', 'utf8'), readlink('/proc/self/ns/pid')];
  return Promise.all(parts).then((names) => names.map((name) => name.trim()).join(' '), hostname);
}

/** From proc(5): after the name in brackets come the state and, 19 fields on, the start time. A zombie is dead. */
async function startOf(pid: number): Promise<string> {
  const line = await readFile(`/proc/${pid}/stat`, 'utf8').catch(() => '');
  const fields = line.slice(line.lastIndexOf(')') + 2).split(' ');
  return fields[0] === 'Z' ? '' : (fields.at(19) ?? '');
}
