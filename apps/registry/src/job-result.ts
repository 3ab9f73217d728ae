import { inflateArtifact, joinChunks } from '@doseg/evaluation';
import { invalidInput, required, validated } from '@doseg/fault';
import { cellCount } from '@doseg/grid';
import type { FinishJobRequest, JobResult as ResultMessage } from '@doseg/proto/registry/v1/job';
import type { ArtifactChunk } from '@doseg/proto/registry/v1/records';
import { parseJson } from '@doseg/text';
import * as v from 'valibot';
import type { RasterIndex } from './reception/raster-index';
import { fieldsOf } from './requests';
import type { JobResult } from './store/writes/results';

const MAX_RESULT_MIB = 128;

const size = v.pipe(v.number(), v.finite(), v.minValue(0));
const hash = v.pipe(v.string(), v.regex(/^[\da-f]{64}$/, 'is not a SHA-256 in hexadecimal'));
const hashOrNone = v.union([v.literal(''), hash]);
const extent = v.optional(v.object({ areaKm2: size, population: v.optional(size) }));
const metres = v.pipe(v.number(), v.finite());

const RESULT = {
  grid: v.object({ westM: metres, northM: metres, columns: size, rows: size }),
  artifacts: v.object({
    verdicts: hash,
    limiters: hash,
    contour: hash,
    generalised: hash,
    lost: hashOrNone,
    gained: hashOrNone,
  }),
  lost: extent,
  gained: extent,
};

/** As much of a summary as the registry reads. */
const SUMMARY = v.object({
  station: v.string(),
  areaKm2: size,
  population: v.nullable(size),
  version: v.string(),
  hashes: v.object({ inputs: hash, verdicts: hash }),
  generalised: v.object({ areaKm2: size }),
  interferers: v.array(v.object({ id: v.string(), lostKm2: size })),
  warnings: v.array(v.object({ message: v.string() })),
});

/** A result whose artifacts have all arrived whole. What is recorded can never be mended, so it is checked first. */
export async function receiveResult(
  requests: AsyncIterable<FinishJobRequest>,
  rasters: RasterIndex,
): Promise<JobResult> {
  const { message, chunks } = await receiveParts(requests);
  const { token, stationId, summaryJson } = message;
  const fields = fieldsOf(message, RESULT);
  const { station, areaKm2, population, version, hashes, interferers } = validated(
    SUMMARY,
    parseJson(summaryJson, 'summary_json'),
    'summary_json',
  );
  if (station !== stationId) throw invalidInput(`The summary is that of ${station}, not of ${stationId}.`);

  const deflated = joinChunks(chunks);
  const cells = cellCount(fields.grid);
  const rasterBytes = new Map([
    [fields.artifacts.verdicts, cells],
    [fields.artifacts.limiters, 2 * cells],
  ]);
  for (const [name, stream] of deflated) {
    const bytes = await inflateArtifact(name, stream, rasterBytes.get(name));
    const { length } = bytes;
    if (length !== (rasterBytes.get(name) ?? length)) throw invalidInput(`The raster ${name} does not fit the grid.`);
    rasters.offer(fields.artifacts, name, bytes);
  }
  return {
    ...{ ...fields, token, summaryJson, deflated },
    evaluation: {
      stationId,
      areaKm2,
      population: population ?? undefined,
      inputsHash: hashes.inputs,
      verdictsHash: hashes.verdicts,
      version,
    },
    limitingIds: interferers.filter(({ lostKm2 }) => lostKm2 > 0).map(({ id }) => id),
  };
}

async function receiveParts(
  requests: AsyncIterable<FinishJobRequest>,
): Promise<{ message: ResultMessage; chunks: ArtifactChunk[] }> {
  let message: ResultMessage | undefined;
  const chunks: ArtifactChunk[] = [];
  let bytes = 0;
  for await (const { part } of requests) {
    if (part?.$case === 'result') message ??= part.value;
    if (part?.$case !== 'chunk') continue;
    chunks.push(part.value);
    bytes += part.value.deflated.length + part.value.hash.length;
    if (bytes > MAX_RESULT_MIB << 20)
      throw invalidInput(`A result's artifacts may have ${MAX_RESULT_MIB} MiB, deflated.`);
  }
  return { message: required(message, 'result'), chunks };
}
