import { createHash } from 'node:crypto';
import { MAX_ID_LENGTH } from '@doseg/act';
import { polygonsFromParts } from '@doseg/api';
import { invalidInput, required } from '@doseg/fault';
import type { MultiPolygon } from '@doseg/grid';
import { type AdoptAreasRequest, type AdoptionTerms, FeaturePart } from '@doseg/proto/registry/v1/legal_areas';
import { placeText } from '../requests';

const MAX_STATIONS = 5000;
const MAX_POINTS = 20_000_000;
const MAX_POINTS_PER_STATION = 2_000_000;
const MAX_PARTS = 500_000;
const POINT_BYTES = 16;

export interface IncomingFeature {
  readonly place: string;
  readonly decisionNumber: string;
  /** The rings of each are in any order and direction. */
  readonly polygons: MultiPolygon;
}

/** All the features of one station. */
export interface IncomingArea {
  readonly stationId: string;
  readonly features: readonly IncomingFeature[];
}

/** The stream of an adoption, a station at a time, so that only that station's polygons are in memory. */
export class IncomingAreas {
  readonly #content = createHash('sha256');
  readonly #stationIds = new Set<string>();
  #parts = 0;
  #points = 0;

  static async open(stream: AsyncIterable<AdoptAreasRequest>): Promise<IncomingAreas> {
    const requests = stream[Symbol.asyncIterator]();
    const first = await requests.next();
    const { terms, part } = required(first.done ? undefined : first.value, 'The first message of an adoption');
    return new IncomingAreas(required(terms, 'terms'), part, { [Symbol.asyncIterator]: () => requests });
  }

  private constructor(
    readonly terms: AdoptionTerms,
    private readonly firstPart: FeaturePart | undefined,
    private readonly rest: AsyncIterable<AdoptAreasRequest>,
  ) {}

  /** Of the stations, their numbers and their polygons, once all have been read. */
  contentHash(): string {
    return this.#content.digest('hex');
  }

  async *areas(): AsyncGenerator<IncomingArea> {
    let features: FeaturePart[][] = [];
    let pointsBefore = 0;
    for await (const part of this.#everyPart()) {
      const stationId = features.at(0)?.[0].stationId;
      if (part.continues) required(features.at(-1), 'A part before one that continues').push(part);
      else if (part.stationId === stationId) features.push([part]);
      else {
        if (features.length > 0) yield this.#areaOf(features);
        [features, pointsBefore] = [[[part]], this.#points];
      }
      this.#count(part);
      if (this.#points - pointsBefore > MAX_POINTS_PER_STATION) {
        const place = placeText(features[0][0].place);
        throw invalidInput(`${place}: the station's area has more than the limit of 2 million points. Simplify it.`);
      }
    }
    // The stream of a caller who gives up half-way can end like a whole one.
    if (this.#parts !== this.terms.partCount)
      throw invalidInput(
        `part_count is ${this.terms.partCount}, but ${this.#parts} parts arrived. Nothing was adopted.`,
      );
    if (features.length === 0) throw invalidInput('An adoption needs at least one area.');
    yield this.#areaOf(features);
  }

  async *#everyPart(): AsyncGenerator<FeaturePart> {
    if (this.firstPart) yield this.firstPart;
    for await (const { part } of this.rest) yield required(part, 'part');
  }

  #count(part: FeaturePart): void {
    this.#content.update(FeaturePart.encode({ ...part, place: '' }).finish());
    const { coordinates, pointCounts, ringCounts } = required(part.polygons, 'part.polygons');
    this.#points += Math.max(coordinates.length / POINT_BYTES, pointCounts.length, ringCounts.length);
    if (++this.#parts > MAX_PARTS || this.#points > MAX_POINTS || this.#stationIds.size >= MAX_STATIONS)
      throw invalidInput('An adoption may have 5,000 stations, 500,000 features and 20 million points. Split it.');
  }

  #areaOf(features: readonly FeaturePart[][]): IncomingArea {
    // A fault repeats the id, so one of any length is cut to just past the limit.
    const stationId = placeText(features[0][0].stationId).slice(0, MAX_ID_LENGTH + 1);
    if (this.#stationIds.has(stationId)) throw invalidInput(`The features of ${stationId} do not follow each other.`);
    this.#stationIds.add(stationId);
    return {
      stationId,
      features: features.map((parts) => {
        const place = placeText(parts[0].place) || stationId;
        const polygons = parts.map((part) => part.polygons);
        return { place, decisionNumber: parts[0].decisionNumber.trim(), polygons: polygonsFromParts(polygons, place) };
      }),
    };
  }
}
