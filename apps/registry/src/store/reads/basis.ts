import type { Db } from '../database/tables';
import type { Basis } from '../records';

export interface StoredBasis {
  readonly id: number;
  readonly hash: string;
  readonly basis: Basis;
}

/** Undefined until an evaluator has set one. */
export function readBasis(db: Db): Promise<StoredBasis | undefined> {
  return db
    .selectFrom('register')
    .innerJoin('bases', 'bases.id', 'basisId')
    .select(['id', 'hash', 'basis'])
    .executeTakeFirst();
}
