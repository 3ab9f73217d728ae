import { type Station, technicalParameters } from '@doseg/act';
import { inBatches } from '@doseg/concurrency';
import { hashOf } from '@doseg/file-io';
import { plainKey } from '@doseg/text';
import type { Insertable, SelectQueryBuilder } from 'kysely';
import { type Db, ROWS_PER_STATEMENT, type Tables } from './database/tables';
import { fieldChanges } from './field-changes';
import type { Ledger } from './ledger';
import { exempt, idIn, markAffected } from './marks';
import type { Action, Receipt, StationRecord, Validity } from './records';
import { isEvaluated } from './validity';

/** A station's present revision. */
export interface Held extends StationRecord {
  readonly revisionId: number;
  /** Of the technical parameters, and of the note on made-up values, which results repeat as a warning. */
  readonly technicalHash: string;
}

/** One station's step from what it was to what it is. */
export interface Transition {
  readonly before?: Held;
  readonly station: Station;
  readonly validity: Validity;
  readonly action: Action;
  /** False when only the calendar has moved, which makes no revision. */
  readonly revises: boolean;
  /** The sequence of the audit entry that this takes back. */
  readonly undoes?: number;
}

export function selectHeld(db: Db): SelectQueryBuilder<Tables, 'stations' | 'revisions', Held> {
  return db
    .selectFrom('stations')
    .innerJoin('revisions', 'revisions.id', 'stations.revisionId')
    .select(['station', 'revision', 'etag', 'validity', 'revisionId', 'technicalHash']);
}

export async function readHeld(db: Db, ids: readonly string[]): Promise<Map<string, Held>> {
  const rows = await selectHeld(db).where(idIn('stations.id', ids)).execute();
  return new Map(rows.map((row) => [row.station.id, row]));
}

export function recordOf({ station, revision, etag, validity }: StationRecord): StationRecord {
  return { station, revision, etag, validity };
}

/** The one way in which stations change: revision, audit entry, event and marks, in the ledger's transaction. */
export async function applyTransitions(
  ledger: Ledger,
  transitions: readonly Transition[],
): Promise<{ records: StationRecord[]; receipt: Receipt }> {
  const steps: ReturnType<typeof enter>[] = [];
  // Entered a batch at a time: a transaction that is long silent is taken for that of a stopped registry.
  for (const part of inBatches(transitions, ROWS_PER_STATEMENT)) {
    const batch = part.map((transition) => enter(ledger, transition));
    steps.push(...batch);
    const revised = batch.filter(({ revises }) => revises).map(({ after }) => revisionRow(after));
    if (revised.length > 0) await ledger.db.insertInto('revisions').values(revised).execute();
    await upsertStations(
      ledger.db,
      batch.map(({ after }) => stationRow(after)),
    );
  }

  const leaving = steps.filter(({ before, after }) => evaluated(before) && !evaluated(after));
  await exempt(
    ledger,
    leaving.map(({ station }) => station.id),
  );
  const own = steps.filter(({ before, after }) => evaluated(after) && (!evaluated(before) || differs(before, after)));
  const onAir = steps
    .filter(({ before, after }) => interferesAnew(before, after))
    .flatMap(({ before, after }) => [before, after].filter(interferes).map(({ station }) => station));
  const affected = await markAffected(
    ledger,
    own.map(({ station }) => station.id),
    onAir,
  );
  return { records: steps.map(({ after }) => recordOf(after)), receipt: ledger.receipt(affected) };
}

function enter(ledger: Ledger, transition: Transition): Transition & { after: Held } {
  const { before, station, validity, action, revises, undoes } = transition;
  const revision = (before?.revision ?? 0) + (revises ? 1 : 0);
  const after: Held =
    before && !revises
      ? { ...before, validity }
      : {
          ...{ station, validity, revision, revisionId: ledger.head.lastSequence + 1 },
          // With the content in it, an etag from before a restored backup cannot match another revision of its number.
          etag: `${revision}-${hashOf(station).slice(0, 12)}`,
          technicalHash: hashOf({ ...technicalParameters(station), assumed: station.assumed }),
        };
  const fields = before ? fieldChanges(before.station, station) : [];
  const technical = !before || interferes(before) !== interferes(after) || !calculateAlike(before.station, station);
  const change = ledger.audit({ action, stationId: station.id, revision, fields, undoes }, technical);
  ledger.emit(station.id, { kind: 'station.changed', change, record: recordOf(after) });
  return { ...transition, after };
}

const evaluated = (held?: Held): boolean => held !== undefined && isEvaluated(held.station, held.validity);
const interferes = (held?: Held): held is Held => held?.validity === 'in-force';
const differs = (before: Held | undefined, after: Held): boolean => before?.technicalHash !== after.technicalHash;

const calculateAlike = (a: Station, b: Station): boolean =>
  hashOf(technicalParameters(a)) === hashOf(technicalParameters(b));

/** Whether the other stations see something else on the air than before. */
function interferesAnew(before: Held | undefined, after: Held): boolean {
  const [was, is] = [before, after].map((held) => (interferes(held) ? held.technicalHash : undefined));
  return was !== is;
}

function revisionRow({
  station,
  revisionId,
  revision,
  etag,
  validity,
  technicalHash,
}: Held): Insertable<Tables['revisions']> {
  const revoked = validity === 'revoked';
  return {
    id: revisionId,
    stationId: station.id,
    revision,
    etag,
    revoked,
    technicalHash,
    station: JSON.stringify(station),
  };
}

function stationRow({ station, revisionId, validity }: Held): Insertable<Tables['stations']> {
  const { id, name, band, frequencyHz, country, decision = {} } = station;
  return {
    ...{ id, revisionId, band, frequencyHz, country, validity, state: 'exempt' },
    searchText: [id, name, decision.holder, decision.programme, decision.number]
      .map((text = '') => plainKey(text))
      .join(' '),
    validFrom: decision.validFrom ?? null,
    validUntil: decision.validUntil ?? null,
  };
}

const REVISED_COLUMNS = [
  'revisionId',
  'band',
  'frequencyHz',
  'country',
  'searchText',
  'validFrom',
  'validUntil',
  'validity',
] as const;

async function upsertStations(db: Db, rows: Insertable<Tables['stations']>[]): Promise<void> {
  await db
    .insertInto('stations')
    .values(rows)
    .onConflict((conflict) =>
      conflict
        .column('id')
        .doUpdateSet((row) => Object.fromEntries(REVISED_COLUMNS.map((name) => [name, row.ref(`excluded.${name}`)]))),
    )
    .execute();
}
