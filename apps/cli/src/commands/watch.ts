import { setTimeout } from 'node:timers/promises';
import type { EventClient } from '@doseg/evaluation';
import { toFault } from '@doseg/fault';
import type { Event } from '@doseg/proto/events/v1/events';
import { integerFrom } from '@doseg/server';
import type { Command } from 'commander';
import { note, print } from '../output';
import { eventJson, eventText } from '../register/event-json';
import { type SessionOptions, addSessionOptions, readStatus, withSession } from '../register/session';

const RECONNECT_DELAY_MS = 500;

interface WatchOptions extends SessionOptions {
  readonly after?: number;
  readonly count?: number;
}

export function define(command: Command): void {
  command
    .argument('[id]', 'the station; without it, the whole register')
    .option('--after <cursor>', 'start after this event, or with 0 at the first; by default from now', integerFrom(0))
    .option('--count <n>', 'end after so many events; by default only Ctrl-C does', integerFrom(1));
  addSessionOptions(
    command,
    'doseg watch',
    'doseg watch si-krvavec-98900 --after 0 --json    # a line an event',
  ).action(watch);
}

function watch(id: string | undefined, options: WatchOptions): Promise<void> {
  // It has no end of its own, so it ends with its reader.
  process.stdout.once('error', () => process.exit());
  return withSession(options, async ({ registry, events }) => {
    if (id !== undefined) await readStatus(registry, id);
    let left = options.count ?? Infinity;
    for await (const event of follow(events, id ?? '', options.after)) {
      print(options.json ? JSON.stringify(eventJson(event)) : eventText(event));
      if (--left === 0) return;
    }
  });
}

/** Each event once and in order. Once the watch has begun, it outlasts restarts of the registry. */
async function* follow(events: EventClient, stationId: string, afterCursor?: number): AsyncGenerator<Event> {
  let begun = false;
  for (let failures = 0; ;) {
    try {
      for await (const { event, cursor } of events.watchEvents({ stationId, afterCursor })) {
        if (event) yield event;
        else if (!begun || failures > 1) note(`Watching after event ${cursor}.`);
        [afterCursor, begun, failures] = [cursor, true, 0];
      }
    } catch (error) {
      if (!begun || toFault(error).code !== 'unavailable') throw error;
      // One break is nothing to tell: a server asks its callers to reconnect every minute.
      if (++failures === 2) note('The registry is away. No event will be missed.');
    }
    await setTimeout(RECONNECT_DELAY_MS);
  }
}
