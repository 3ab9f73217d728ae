// Saves take their turn among the register's writes, so that two cannot race. They put nothing in its ledger.
import { randomBytes } from 'node:crypto';
import { STUDY_LIMITS, type StudyOption, type TestPoint } from '@doseg/act';
import { Fault } from '@doseg/fault';
import { hashOf } from '@doseg/file-io';
import type { Db } from '../store/database/tables';
import type { Ledger } from '../store/ledger';

export interface StudyContent {
  readonly name: string;
  readonly note: string;
  readonly options: readonly StudyOption[];
  readonly testPoints: readonly TestPoint[];
}

/** A study as somebody read it. */
export interface StudyVersion {
  readonly id: string;
  readonly etag: string;
}

export interface StudySummary extends StudyVersion, Pick<StudyContent, 'name' | 'note'> {
  readonly actor: string;
  readonly time: Date;
  readonly optionCount: number;
  readonly stationCount: number;
}

type Study = StudySummary & StudyContent;
type Turn = Pick<Ledger, 'db' | 'author' | 'time'>;

const SUMMARY = ['id', 'name', 'note', 'etag', 'actor', 'time', 'optionCount', 'stationCount'] as const;

const keyOf = (name: string): string => name.normalize().toLowerCase();
const randomToken = (): string => randomBytes(8).toString('hex');
const contentHash = ({ name, note, options, testPoints }: StudyContent): string =>
  hashOf({ name, note, options, testPoints });

export function listStudies(db: Db): Promise<StudySummary[]> {
  return db.selectFrom('studies').select(SUMMARY).orderBy('time', 'desc').orderBy('nameKey').execute();
}

export async function readStudy(db: Db, idOrName: string): Promise<Study> {
  return (await findBy(db, 'id', idOrName)) ?? (await findBy(db, 'nameKey', keyOf(idOrName))) ?? missing(idOrName);
}

/** Without `replaced` it is a new study. */
export async function saveStudy(turn: Turn, content: StudyContent, replaced?: StudyVersion): Promise<StudySummary> {
  const { db, author, time } = turn;
  const { name, note, options, testPoints } = content;
  const before = replaced && ((await findBy(db, 'id', replaced.id)) ?? missing(replaced.id));
  const namesake = await findBy(db, 'nameKey', keyOf(name));
  // So a save whose answer was lost can be sent again.
  const kept = before ?? namesake;
  if (kept && contentHash(kept) === contentHash(content)) return kept;

  if (before) refuseIfSavedSince(before, replaced.etag);
  else await refuseIfFull(db);
  if (namesake && namesake.id !== before?.id) {
    throw new Fault('already-exists', `There is already a study named "${namesake.name}". Take another name.`);
  }
  const row = {
    ...{ name, nameKey: keyOf(name), note, etag: randomToken(), actor: author.actor, time },
    optionCount: options.length,
    stationCount: new Set(options.flatMap(({ stations }) => stations.map(({ station }) => station.id))).size,
    options: JSON.stringify(options),
    testPoints: JSON.stringify(testPoints),
  };
  return db
    .insertInto('studies')
    .values({ id: before?.id ?? randomToken(), ...row })
    .onConflict((conflict) => conflict.column('id').doUpdateSet(row))
    .returning(SUMMARY)
    .executeTakeFirstOrThrow();
}

export async function deleteStudy({ db }: Turn, { id, etag }: StudyVersion): Promise<void> {
  refuseIfSavedSince((await findBy(db, 'id', id)) ?? missing(id), etag);
  await db.deleteFrom('studies').where('id', '=', id).returning('id').execute();
}

function findBy(db: Db, column: 'id' | 'nameKey', value: string): Promise<Study | undefined> {
  return db
    .selectFrom('studies')
    .select(SUMMARY)
    .select(['options', 'testPoints'])
    .where(column, '=', value)
    .executeTakeFirst();
}

function missing(idOrName: string): never {
  throw new Fault('not-found', `There is no study "${idOrName}". It may have been deleted.`);
}

function refuseIfSavedSince({ name, etag, actor }: StudySummary, readEtag: string): void {
  if (etag === readEtag) return;
  throw new Fault('conflict', `The study "${name}" has been saved by ${actor} since it was read. Open it again.`);
}

async function refuseIfFull(db: Db): Promise<void> {
  const ids = await db.selectFrom('studies').select('id').execute();
  if (ids.length < STUDY_LIMITS.studies) return;
  throw new Fault('precondition', `At most ${STUDY_LIMITS.studies} studies are kept. Delete some first.`);
}
