import { type Range, numberIn, rangeFault, validated } from '@doseg/fault';
import * as v from 'valibot';
import { MAX_ID_LENGTH, MAX_PATTERN_POINTS, MAX_TEXT_LENGTH, STATION_RANGES as RANGES } from './limits';
import { MODULATION_CASES, PERIODS, RECEPTIONS, type Station } from './station';

const text = (maxLength = MAX_TEXT_LENGTH): v.GenericSchema<string> =>
  v.pipe(
    v.string(),
    v.maxLength(maxLength, `is longer than ${maxLength} characters`),
    v.regex(/^\P{Cc}*$/u, 'holds a control character'),
  );

/** Every call carries dozens of stations with dozens of these values, so only a faulty list is gone through one by one. */
function byAzimuth(range: Range): v.GenericSchema<number[]> {
  const tooMany = `has more than ${MAX_PATTERN_POINTS} values`;
  const oneByOne = v.pipe(v.array(numberIn(range)), v.maxLength(MAX_PATTERN_POINTS, tooMany));
  const asItIs = v.custom<number[]>(() => true);
  return v.lazy((list) => (isSound(list, range) ? asItIs : oneByOne));
}

function isSound(list: unknown, range: Range): boolean {
  if (!Array.isArray(list) || list.length > MAX_PATTERN_POINTS) return false;
  for (const value of list) if (typeof value !== 'number' || rangeFault(value, range) !== undefined) return false;
  return true;
}

const frequencyHz = (range: Range, hertzPerUnit: number): v.GenericSchema<number> =>
  v.pipe(
    v.number(),
    v.integer('is not a whole number of hertz'),
    v.check(
      (hertz) => rangeFault(hertz / hertzPerUnit, range) === undefined,
      ({ input }) => rangeFault(input / hertzPerUnit, range) ?? '',
    ),
  );

export function isCalendarDate(date: string): boolean {
  const match = /^(\d{4})-(\d\d)-(\d\d)$/.exec(date);
  if (!match) return false;
  const [year, month, day] = match.slice(1).map(Number);
  const leap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  return year > 0 && day >= 1 && day <= [31, leap ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month - 1];
}

const date = v.pipe(
  v.string(),
  v.check(isCalendarDate, ({ received }) => `${received} is not a date written as YYYY-MM-DD`),
);

const decision = v.pipe(
  v.object({
    number: v.optional(text()),
    holder: v.optional(text()),
    programme: v.optional(v.pipe(text(), v.regex(/\S/, 'is empty'))),
    validFrom: v.optional(date),
    validUntil: v.optional(date),
  }),
  v.check(({ validFrom = '', validUntil = '9999-12-31' }) => validFrom <= validUntil, 'ends before it starts'),
);

const common = {
  id: v.pipe(text(MAX_ID_LENGTH), v.nonEmpty('is empty')),
  name: text(),
  country: v.pipe(v.string(), v.regex(/^([A-Z]{2})?$/, 'is not a two-letter code in capitals, such as SI')),
  latitude: numberIn(RANGES.latitude),
  longitude: numberIn(RANGES.longitude),
  attenuationDb: byAzimuth(RANGES.attenuationDb),
  minFieldDbuvm: v.optional(numberIn(RANGES.minFieldDbuvm)),
  decision: v.optional(decision),
  assumed: v.optional(text()),
};

const station = v.variant('band', [
  v.object({
    band: v.literal('fm'),
    ...common,
    frequencyHz: frequencyHz(RANGES.fmFrequencyMhz, 1e6),
    erpKw: numberIn(RANGES.erpKw),
    antennaHeightM: numberIn(RANGES.antennaHeightM),
    siteAltitudeM: v.optional(numberIn(RANGES.siteAltitudeM)),
    effectiveHeightsM: byAzimuth(RANGES.effectiveHeightM),
    reception: v.optional(v.picklist(RECEPTIONS)),
    referenceDbuvm: v.optional(numberIn(RANGES.referenceDbuvm)),
  }),
  v.object({
    band: v.literal('mf'),
    ...common,
    frequencyHz: frequencyHz(RANGES.mfFrequencyKhz, 1e3),
    emrpKw: numberIn(RANGES.emrpKw),
    mastHeightM: v.optional(numberIn(RANGES.mastHeightM)),
    syncGroup: v.optional(text()),
    modulationCase: v.optional(v.picklist(MODULATION_CASES)),
    period: v.optional(v.picklist(PERIODS)),
    night: v.optional(
      v.object({ emrpKw: numberIn({ ...RANGES.emrpKw, min: 0 }), attenuationDb: byAzimuth(RANGES.attenuationDb) }),
    ),
  }),
]);

/** The station, or a fault that lists everything wrong with it under the name of the place. */
export function validStation(value: unknown, place: string): Station {
  return validated(station, value, place);
}
