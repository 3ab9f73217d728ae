import type { DatasetReader } from '@doseg/api';

/** What counting people and settlements needs of a `DatasetReader`. */
export type CensusSource = Pick<DatasetReader, 'read' | 'settlements'>;
