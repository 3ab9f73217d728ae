import { CELL_COLUMNS, type Comparison, columnsOf } from '@doseg/act';
import type { MeasurementsView } from '../../src/measurement-views';
import { type Query, addressOf } from '../state/address';
import { requestJson, unpacked } from '../state/request';

/** A file with its station and how to read it. The server keeps nothing, so every request brings all of it. */
export interface Upload {
  readonly content: Blob;
  readonly query: Query & { readonly id: string; readonly name: string };
}

export type Compared = Omit<MeasurementsView, 'cells'> & Comparison & { readonly upload: Upload };

export async function compare(upload: Upload, signal: AbortSignal): Promise<Compared> {
  const view = await requestJson<MeasurementsView>(addressOf('/api/measurements', upload.query), {
    body: upload.content,
    signal,
  });
  const [values, { count }] = [new Float32Array(await unpacked(view.cells)), view.summary];
  const cells = columnsOf(CELL_COLUMNS, (name) => {
    const start = CELL_COLUMNS.indexOf(name) * count;
    return new Float64Array(values.subarray(start, start + count));
  });
  return { ...view, cells, upload };
}
