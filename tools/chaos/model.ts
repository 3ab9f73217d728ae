import assert from 'node:assert/strict';
import type { Station } from '@doseg/act';
import { required } from '@doseg/fault';

export const WRITE_KINDS = ['create', 'update', 'merge', 'revoke', 'undo', 'determine'] as const;

/** What a write is meant to do. `revision` is the one whose etag it names. */
export type Intent =
  | { kind: 'create'; station: Station }
  | { kind: 'update'; station: Station; revision: number }
  | { kind: 'merge'; changes: { name: string; erpKw: number } }
  | { kind: 'revoke'; revision: number }
  | { kind: 'undo'; undoneKey: string }
  | { kind: 'determine'; verdictsHash: string };

/** A write as its client saw it. Its key is also its reason, by which the audit trail names it. */
export interface Write {
  readonly key: string;
  readonly stationIds: readonly string[];
  readonly intent: Intent;
  readonly outcome: 'acknowledged' | 'refused' | 'unanswered';
  readonly attempts: number;
  readonly sentMs: number;
  readonly endedMs: number;
  /** From its receipt. */
  readonly sequence?: number;
}

export interface TrailEntry {
  readonly sequence: number;
  readonly reason: string;
  readonly stationId: string;
}

export interface ModelStation {
  readonly revisions: { readonly key: string; readonly station: Station; readonly revoked: boolean }[];
  readonly determinations: { readonly key: string; readonly verdictsHash: string }[];
}

/** The writes that were made, in their order. Fails unless the audit trail agrees with all that the clients were told. */
export function writesMade(writes: readonly Write[], trail: readonly TrailEntry[]): Write[] {
  const byKey = new Map(writes.map((write) => [write.key, write]));
  const made = new Map<Write, TrailEntry[]>();
  for (const entry of trail) {
    const write = byKey.get(entry.reason) ?? assert.fail(`Nobody sent the write of audit entry ${entry.sequence}.`);
    made.set(write, [...(made.get(write) ?? []), entry]);
  }
  for (const write of writes) {
    if (write.outcome === 'acknowledged') assert(made.has(write), `${write.key} was acknowledged, and is lost.`);
  }
  let lastSentMs = -Infinity;
  for (const [{ key, stationIds, outcome, sentMs, endedMs, sequence }, entries] of made) {
    assert(outcome !== 'refused', `${key} was refused, and yet made.`);
    const changed = entries.map(({ stationId }) => stationId);
    assert.deepEqual(changed.sort(), [...stationIds].sort(), `${key} was not made exactly once and whole.`);
    assert(sequence === undefined || sequence === entries.at(-1)?.sequence, `${key} is not where its receipt says.`);
    assert(outcome !== 'acknowledged' || endedMs > lastSentMs, `${key} comes after a write that was sent later.`);
    lastSentMs = Math.max(lastSentMs, sentMs);
  }
  return [...made.keys()];
}

/** What the register must hold after these writes. */
export function replay(writes: readonly Write[]): Map<string, ModelStation> {
  const model = new Map<string, ModelStation>();
  for (const write of writes) {
    for (const id of write.stationIds) {
      const held = model.get(id) ?? { revisions: [], determinations: [] };
      apply(held, write);
      model.set(id, held);
    }
  }
  return model;
}

function apply({ revisions, determinations }: ModelStation, { key, intent }: Write): unknown {
  if (intent.kind === 'create') return revisions.push({ key, station: intent.station, revoked: false });
  const last = required(revisions.at(-1), `The station of ${key}`);
  if ('revision' in intent) assert(revisions.length === intent.revision, `${key} overwrote ${last.key} unseen.`);
  switch (intent.kind) {
    case 'update':
      return revisions.push({ key, station: intent.station, revoked: false });
    case 'merge':
      return revisions.push({ key, station: { ...last.station, ...intent.changes }, revoked: false });
    case 'revoke':
      return revisions.push({ ...last, key, revoked: true });
    case 'undo':
      assert(last.key === intent.undoneKey, `${key} undid ${intent.undoneKey} over ${last.key}.`);
      return revisions.push({ ...(revisions.at(-2) ?? { ...last, revoked: true }), key });
    case 'determine':
      return determinations.push({ key, verdictsHash: intent.verdictsHash });
  }
}
