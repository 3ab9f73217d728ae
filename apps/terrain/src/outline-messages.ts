import { type Outlines, pack } from '@doseg/api';
import { inBatches } from '@doseg/concurrency';
import type { Ring } from '@doseg/grid';
import type { StreamOutlinesResponse } from '@doseg/proto/terrain/v1/terrain';

const POINT_BYTES = 16;
const MOST_POINTS_PER_MESSAGE = 200_000;
const PLACES_PER_MESSAGE = 2000;
const NOTHING: StreamOutlinesResponse = { borderRings: [], municipalityRings: [], places: [] };

export function* outlinesToMessages({ border, municipalities, places }: Outlines): Generator<StreamOutlinesResponse> {
  for (const borderRings of ringBatches(border)) yield { ...NOTHING, borderRings };
  for (const municipalityRings of ringBatches(municipalities)) yield { ...NOTHING, municipalityRings };
  for (const batch of inBatches(places, PLACES_PER_MESSAGE)) yield { ...NOTHING, places: batch };
}

function* ringBatches(rings: readonly Ring[]): Generator<Buffer[]> {
  let batch: Buffer[] = [];
  let bytes = 0;
  for (const ring of rings) {
    const packed = pack(thinned(ring));
    if (bytes + packed.length > MOST_POINTS_PER_MESSAGE * POINT_BYTES) {
      yield batch;
      [batch, bytes] = [[], 0];
    }
    batch.push(packed);
    bytes += packed.length;
  }
  if (batch.length > 0) yield batch;
}

/** A ring too long for one message is finer than any map, so it goes with every second point, or third. */
function thinned(ring: Ring): Ring {
  const edges = ring.length / 2 - 1;
  if (edges < MOST_POINTS_PER_MESSAGE) return ring;
  const step = Math.ceil(edges / (MOST_POINTS_PER_MESSAGE - 1));
  return ring.filter((_, i) => (i >> 1) % step === 0 || i >> 1 === edges);
}
