import {
  CELL_COLUMNS,
  type Comparison,
  type ErrorStatistics,
  type LeftOutSamples,
  MAX_SAMPLES,
  type MeasurementSummary,
  SAMPLE_COLUMNS,
  SAMPLE_RANGES,
  STATION_RANGES,
  type Samples,
  columnsOf,
} from '@doseg/act';
import { Fault, invalidInput, rangeFault, required } from '@doseg/fault';
import type { Scenario } from '@doseg/proto/interference/v1/interference';
import type * as messages from '@doseg/proto/interference/v1/measurements';
import { warningFromMessage, warningToMessage } from './judgement';
import { pack, unpack } from './packed';

/** Either makes a message of about half a MiB. */
const SAMPLES_PER_MESSAGE = 16_384;
const CELLS_PER_MESSAGE = 8192;

const SAMPLE_FIELDS = {
  latitudes: { field: 'latitudes', range: STATION_RANGES.latitude },
  longitudes: { field: 'longitudes', range: STATION_RANGES.longitude },
  fieldsDbuvm: { field: 'fields_dbuvm', range: SAMPLE_RANGES.fieldDbuvm },
  heightsM: { field: 'heights_m', range: SAMPLE_RANGES.heightM },
};

export function* samplesToMessages(
  scenario: Scenario,
  samples: Samples,
): Generator<messages.CompareMeasurementsRequest> {
  const sampleCount = samples.latitudes.length;
  for (let start = 0; start === 0 || start < sampleCount; start += SAMPLES_PER_MESSAGE) {
    const part = columnsOf(SAMPLE_COLUMNS, (name) => pack(samples[name].subarray(start, start + SAMPLES_PER_MESSAGE)));
    yield { scenario: start === 0 ? scenario : undefined, sampleCount, ...part };
  }
}

export async function samplesFromMessages(
  requests: AsyncIterable<messages.CompareMeasurementsRequest>,
): Promise<{ scenario: Scenario; samples: Samples }> {
  let received: { scenario: Scenario; samples: Samples } | undefined;
  let filled = 0;
  for await (const request of requests) {
    received ??= { scenario: required(request.scenario, 'scenario'), samples: blankSamples(request.sampleCount) };
    filled += placeSamples(request, received.samples, filled);
  }
  const { scenario, samples } = required(received, 'scenario');
  if (filled < samples.latitudes.length) {
    throw invalidInput(`sample_count is ${samples.latitudes.length}, but only ${filled} samples came.`);
  }
  return { scenario, samples };
}

function blankSamples(count: number): Samples {
  if (count > MAX_SAMPLES) throw invalidInput(`sample_count is ${count}, and the limit is ${MAX_SAMPLES}.`);
  return columnsOf(SAMPLE_COLUMNS, () => new Float64Array(count).fill(NaN));
}

/** Gives how many the message has. */
function placeSamples(request: messages.CompareMeasurementsRequest, samples: Samples, start: number): number {
  const part = columnsOf(SAMPLE_COLUMNS, (name) => unpack(Float64Array, request[name], SAMPLE_FIELDS[name].field));
  const count = part.latitudes.length;
  if (start + count > samples.latitudes.length) {
    throw invalidInput(`sample_count is ${samples.latitudes.length}, but more samples came.`);
  }
  for (const name of SAMPLE_COLUMNS) {
    const [values, { field, range }] = [part[name], SAMPLE_FIELDS[name]];
    if (name === 'heightsM' && values.length === 0) continue;
    if (values.length !== count) throw invalidInput(`${field} has ${values.length} values for ${count} latitudes.`);
    const wrong = values.findIndex((value) => value < range.min || value > range.max);
    if (wrong >= 0) throw invalidInput(`${field}[${start + wrong}]: ${rangeFault(values[wrong], range) ?? ''}.`);
    samples[name].set(values, start);
  }
  return count;
}

export function* comparisonToMessages({ summary, cells }: Comparison): Generator<messages.CompareMeasurementsResponse> {
  const value = {
    ...summary,
    errors: statisticsToMessage(summary),
    lossInLineOfSight: statisticsToMessage(summary.lossInLineOfSight),
    receiverHeightM: summary.receiverHeightM ?? undefined,
    leftOut: summary.leftOut.map((each) => ({ ...each, indices: [...each.indices] })),
    warnings: summary.warnings.map(warningToMessage),
  };
  yield { part: { $case: 'summary', value } };
  for (let start = 0; start < summary.count; start += CELLS_PER_MESSAGE) {
    const part = columnsOf(CELL_COLUMNS, (name) => pack(cells[name].subarray(start, start + CELLS_PER_MESSAGE)));
    yield { part: { $case: 'cells', value: part } };
  }
}

export async function comparisonFromMessages(
  responses: AsyncIterable<messages.CompareMeasurementsResponse>,
): Promise<Comparison> {
  let comparison: Comparison | undefined;
  let filled = 0;
  for await (const { part } of responses) {
    if (part?.$case === 'summary') {
      const summary = summaryFromMessage(part.value);
      comparison = { summary, cells: columnsOf(CELL_COLUMNS, () => new Float64Array(summary.count)) };
    } else if (part && comparison) {
      for (const name of CELL_COLUMNS) comparison.cells[name].set(unpack(Float64Array, part.value[name], name), filled);
      filled += part.value.eastingsM.length / Float64Array.BYTES_PER_ELEMENT;
    }
  }
  if (comparison?.summary.count !== filled) throw new Fault('internal', 'The comparison arrived incomplete.');
  return comparison;
}

function summaryFromMessage({ errors, ...message }: messages.MeasurementSummary): MeasurementSummary {
  return {
    ...statisticsFromMessage(errors),
    ...message,
    lossInLineOfSight: statisticsFromMessage(message.lossInLineOfSight),
    receiverHeightM: message.receiverHeightM ?? null,
    leftOut: message.leftOut as LeftOutSamples[],
    warnings: message.warnings.map(warningFromMessage),
  };
}

function statisticsToMessage({ count, meanErrorDb, standardDeviationDb }: ErrorStatistics): messages.ErrorStatistics {
  return { count, meanErrorDb: meanErrorDb ?? undefined, standardDeviationDb: standardDeviationDb ?? undefined };
}

function statisticsFromMessage(message: messages.ErrorStatistics | undefined): ErrorStatistics {
  const { count, meanErrorDb = null, standardDeviationDb = null } = required(message, 'errors');
  return { count, meanErrorDb, standardDeviationDb };
}
