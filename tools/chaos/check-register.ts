import assert from 'node:assert/strict';
import type { Station } from '@doseg/act';
import { stationToMessage } from '@doseg/api';
import { collect } from '@doseg/concurrency';
import { MAX_PAGE_SIZE, type RegistryClient, pagesOf } from '@doseg/evaluation';
import { required } from '@doseg/fault';
import { Action, type AuditEntry, type StationStatus, Validity } from '@doseg/proto/registry/v1/records';
import { ListAuditEntriesRequest, ListStationsRequest } from '@doseg/proto/registry/v1/registry';
import { type Write, replay, writesMade } from './model';

export interface Register {
  readonly trail: readonly AuditEntry[];
  readonly stations: readonly StationStatus[];
}

export async function readWholeRegister(registry: RegistryClient): Promise<Register> {
  const page = (pageToken: string): object => ({ pageToken, pageSize: MAX_PAGE_SIZE });
  const validities = [Validity.IN_FORCE, Validity.REVOKED];
  const trail = pagesOf((token) => registry.listAuditEntries(ListAuditEntriesRequest.create(page(token))));
  const stations = pagesOf((token) =>
    registry.listStations(ListStationsRequest.create({ ...page(token), validities })),
  );
  return {
    trail: (await collect(trail)).flatMap(({ entries }) => entries),
    stations: (await collect(stations)).flatMap((listed) => listed.stations),
  };
}

/** Holds the register against the model. Gives the writes that were made, and the model's stations on the air. */
export function checkRegister(
  { trail, stations }: Register,
  writes: readonly Write[],
): { made: Write[]; onAir: Station[] } {
  trail.forEach(({ sequence }, i) => assert.equal(sequence, i + 1, `The audit trail has a gap before ${sequence}.`));
  const made = writesMade(
    writes,
    trail.filter(({ action }) => action !== Action.BASIS_CHANGED),
  );
  const model = replay(made);
  assert.equal(stations.length, model.size, 'The register and the model have different numbers of stations.');

  const onAir: Station[] = [];
  for (const { record, determination } of stations) {
    const { station: held, revision, validity } = required(record, 'record');
    const { id } = required(held, 'station');
    const { revisions, determinations } = required(model.get(id), `${id} in the model`);
    const { station, revoked } = revisions[revisions.length - 1];
    assert.deepEqual(
      plain({ station: held, revision, revoked: validity === Validity.REVOKED }),
      plain({ station: stationToMessage(station), revision: revisions.length, revoked }),
    );
    assert.deepEqual(
      determination && { key: determination.decisionNumber, verdictsHash: determination.evaluation?.verdictsHash },
      determinations.at(-1),
      `The legal area of ${id} is not the one that was last determined.`,
    );
    if (!revoked) onAir.push(station);
  }
  return { made, onAir };
}

/** Without the properties that are undefined. */
function plain(value: object): unknown {
  return JSON.parse(JSON.stringify(value));
}
