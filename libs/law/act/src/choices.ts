import { type Range, numberIn } from '@doseg/fault';
import * as v from 'valibot';
import { MODULATION_CASES, RECEPTIONS } from './station/station';

export const INTERFERENCE_RULES = ['tropospheric', 'nuisance'] as const;
export const SEA_TYPES = ['warm', 'cold'] as const;
export const NOISE_ZONES = ['A', 'B', 'C'] as const;

const CONDUCTIVITY: Range = { min: 0.01, max: 10_000, unit: 'mS/m' };
const PERMITTIVITY: Range = { min: 1, max: 100, unit: '' };

export const CHOICE_RANGES = {
  receiverHeightM: { min: 1, max: 30, unit: 'm' },
  smallestPatchKm2: { min: 0, max: 1000, unit: 'km²' },
  landConductivityMsPerM: CONDUCTIVITY,
  landPermittivity: PERMITTIVITY,
  seaConductivityMsPerM: CONDUCTIVITY,
  seaPermittivity: PERMITTIVITY,
  refractivityN: { min: 250, max: 400, unit: 'N-units' },
} satisfies Record<string, Range>;

/** The points that the act leaves open, each with its default. docs/disputes/method.md gives the reasons. */
export const choicesSchema = v.strictObject({
  /** FM: for a station whose decision does not say. */
  reception: v.optional(v.picklist(RECEPTIONS), 'stereo'),
  /** FM: the tropospheric ratio at 1 % of time, or GE84's nuisance field. */
  interferenceRule: v.optional(v.picklist(INTERFERENCE_RULES), 'tropospheric'),
  receiverHeightM: v.optional(numberIn(CHOICE_RANGES.receiverHeightM), 10),
  seaType: v.optional(v.picklist(SEA_TYPES), 'warm'),
  /** The generalised contour has no island or weak-signal hole below this size. */
  smallestPatchKm2: v.optional(numberIn(CHOICE_RANGES.smallestPatchKm2), 1),
  noiseZone: v.optional(v.picklist(NOISE_ZONES), 'A'),
  /** MF: for an interferer that does not state its own. */
  modulationCase: v.optional(v.picklist(MODULATION_CASES), 'A'),
  /** MF: the ground where no conductivity map says otherwise. */
  landConductivityMsPerM: v.optional(numberIn(CHOICE_RANGES.landConductivityMsPerM), 3),
  landPermittivity: v.optional(numberIn(CHOICE_RANGES.landPermittivity), 22),
  seaConductivityMsPerM: v.optional(numberIn(CHOICE_RANGES.seaConductivityMsPerM), 5000),
  seaPermittivity: v.optional(numberIn(CHOICE_RANGES.seaPermittivity), 70),
  refractivityN: v.optional(numberIn(CHOICE_RANGES.refractivityN), 315),
});

export type Choices = Readonly<v.InferOutput<typeof choicesSchema>>;
