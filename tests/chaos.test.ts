import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { NATS, POSTGRES, describeWith, workspacePath } from '@doseg/testing';
import { describe, expect, it } from 'vitest';
import { checkEvents } from '../tools/chaos/check-events';
import { replay, writesMade } from '../tools/chaos/model';

describeWith([POSTGRES, NATS], 'npm run chaos', () => {
  it('finds nothing wrong in a few short rounds', { timeout: 600_000 }, async ({ signal }) => {
    const args = ['tools/build/run.mjs', 'tools/chaos/main.ts', '3', '1', '3'];
    const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: workspacePath(), signal });
    expect(stdout).toContain('3 rounds passed, with 9 faults');
    for (const fault of ['kill', 'stop', 'partition']) expect(stdout).toContain(` s  ${fault} `);
  });
});

describe('its model', () => {
  const write = (key, outcome, sentMs, intent?) => ({
    key,
    outcome,
    sentMs,
    endedMs: sentMs + 1,
    stationIds: ['s'],
    intent,
  });
  const writes = [
    write('first', 'acknowledged', 0),
    write('unheard', 'unanswered', 10),
    write('refused', 'refused', 20),
    write('last', 'acknowledged', 30),
  ];
  const trail = (keys) => keys.split(' ').map((reason, i) => ({ sequence: i + 1, reason, stationId: 's' }));

  it.each(['first last', 'first unheard last', 'first last unheard'])('accepts the trail "%s"', (keys) => {
    expect(writesMade(writes, trail(keys)).map(({ key }) => key)).toEqual(keys.split(' '));
  });

  it.each([
    ['first', 'last was acknowledged, and is lost'],
    ['first last last', 'last was not made exactly once'],
    ['first unheard unheard last', 'unheard was not made exactly once'],
    ['last first', 'first comes after a write that was sent later'],
    ['first refused last', 'refused was refused, and yet made'],
    ['first stray last', 'Nobody sent the write of audit entry 2'],
  ])('rejects the trail "%s"', (keys, fault) => {
    expect(() => writesMade(writes, trail(keys))).toThrow(fault);
  });

  it('rejects two updates of one revision', () => {
    const created = write('a', 'acknowledged', 0, { kind: 'create', station: {} });
    const updates = ['b', 'c'].map((key) =>
      write(key, 'acknowledged', 10, { kind: 'update', station: {}, revision: 1 }),
    );
    expect(() => replay([created, ...updates])).toThrow('c overwrote b unseen');
  });

  it('rejects a gap in the events, and a change without one', () => {
    const events = (...cursors) => cursors.map((cursor) => ({ cursor, id: `e${cursor}` }));
    expect(() => checkEvents(events(1, 3), new Set(['e1', 'e3']), [])).toThrow('got event 3 after event 1');
    expect(() => checkEvents(events(1, 2), new Set(['e2']), [])).toThrow('NATS lacks event 1');
    expect(() => checkEvents(events(1), new Set(['e1']), trail('first'))).toThrow('do not tell the audit trail');
  });
});
