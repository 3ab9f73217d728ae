import type { Station } from '@doseg/act';
import type { Connection } from '@doseg/grpc';
import type { Figure } from '../measure';

export interface RunningRegister {
  readonly address: string;
  readonly connection: Connection;
  /** The test register, as it is imported. */
  readonly stations: readonly Station[];
}

export type RegisterJob = (register: RunningRegister) => AsyncIterable<Figure> | Iterable<Figure>;
