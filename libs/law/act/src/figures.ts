import { type Range, numberIn } from '@doseg/fault';
import * as v from 'valibot';

const RATIO: Range = { min: -100, max: 100, unit: 'dB' };
const ratioDb = numberIn(RATIO);
const fieldDbuvm = numberIn({ min: 20, max: 120, unit: 'dB(µV/m)' });
const series = (range: Range): v.GenericSchema<number[]> => v.pipe(v.array(numberIn(range)), v.maxLength(200));
const rises = (values: number[]): boolean => values.every((value, i) => i === 0 || value > values[i - 1]);

/** Where a figure comes from, and whether it was checked. A result that rests on an unchecked one says so. */
const provenance = { source: v.pipe(v.string(), v.maxLength(500)), verified: v.boolean() };

const fmProtection = v.pipe(
  v.strictObject({
    spacingsKhz: v.pipe(
      series({ min: 0, max: 2000, unit: 'kHz' }),
      v.check((spacings) => spacings[0] === 0 && rises(spacings), 'must start at 0 and rise'),
    ),
    monoSteadyDb: series(RATIO),
    monoTroposphericDb: series(RATIO),
    stereoSteadyDb: series(RATIO),
    stereoTroposphericDb: series(RATIO),
    ...provenance,
  }),
  v.check(
    (table) =>
      [table.monoSteadyDb, table.monoTroposphericDb, table.stereoSteadyDb, table.stereoTroposphericDb].every(
        (row) => row.length === table.spacingsKhz.length,
      ),
    'needs one ratio in each row for each spacing',
  ),
);

const mfMinimumCorrection = v.pipe(
  v.strictObject({
    frequenciesKhz: v.pipe(series({ min: 100, max: 3000, unit: 'kHz' }), v.check(rises, 'must rise')),
    correctionsDb: series(RATIO),
    ...provenance,
  }),
  v.check((table) => table.frequenciesKhz.length === table.correctionsDb.length, 'needs one correction a frequency'),
);

/** The planning figures of GE84 and GE75. An operator's file replaces any of these entries, each as a whole. */
export const figuresSchema = v.strictObject({
  /** Linear between spacings. Stations farther apart than the last spacing do not interfere. */
  fmProtection: v.optional(fmProtection, {
    spacingsKhz: [0, 25, 50, 75, 100, 150, 200, 250, 300, 350, 400],
    monoSteadyDb: [36, 31, 24, 16, 12, 8, 6, 2, -7, -15, -20],
    monoTroposphericDb: [28, 27, 22, 16, 12, 8, 6, 2, -7, -15, -20],
    stereoSteadyDb: [45, 51, 51, 45, 33, 18, 7, 2, -7, -15, -20],
    stereoTroposphericDb: [37, 43, 43, 37, 25, 14, 7, 2, -7, -15, -20],
    source:
      'The CCIR table that GE84 uses, ±75 kHz deviation; agrees with two published copies and Czech decree 22/2011',
    verified: true,
  }),
  /** At 1 MHz, by noise zone. */
  mfMinimumField: v.optional(
    v.strictObject({ zoneADbuvm: fieldDbuvm, zoneBDbuvm: fieldDbuvm, zoneCDbuvm: fieldDbuvm, ...provenance }),
    { zoneADbuvm: 60, zoneBDbuvm: 70, zoneCDbuvm: 63, source: 'GE75, not checked against its text', verified: false },
  ),
  /** Added to the minimum field: linear between frequencies, constant outside them, 0 dB when there are none. */
  mfMinimumCorrection: v.optional(mfMinimumCorrection, {
    frequenciesKhz: [],
    correctionsDb: [],
    source: "GE75's curve was not available, so 0 dB is used",
    verified: false,
  }),
  /** Also for any spacing below that of the adjacent channel. */
  mfCoChannel: v.optional(v.strictObject({ ratioDb, ...provenance }), {
    ratioDb: 30,
    source: 'GE75, from two secondary sources',
    verified: true,
  }),
  mfSynchronised: v.optional(v.strictObject({ ratioDb, ...provenance }), {
    ratioDb: 8,
    source: 'GE75, not checked against its text',
    verified: false,
  }),
  /** By the interferer's modulation case. Stations farther apart do not interfere. */
  mfAdjacentChannel: v.optional(
    v.strictObject({
      spacingKhz: numberIn({ min: 1, max: 50, unit: 'kHz' }),
      caseADb: ratioDb,
      caseBDb: ratioDb,
      caseCDb: ratioDb,
      caseDDb: ratioDb,
      ...provenance,
    }),
    {
      spacingKhz: 9,
      caseADb: 9,
      caseBDb: 7,
      caseCDb: 5,
      caseDDb: 0,
      source: 'GE75, not checked against its text',
      verified: false,
    },
  ),
  /** The constant term of the sky-wave field. `verified` speaks for the whole formula. */
  mfSkyWave: v.optional(v.strictObject({ constantDbuvm: fieldDbuvm, ...provenance }), {
    constantDbuvm: 105.3,
    source: "GE75's sky-wave method, not checked against its text",
    verified: false,
  }),
});

export type PlanningFigures = Readonly<v.InferOutput<typeof figuresSchema>>;
