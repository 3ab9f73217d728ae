import { STATION_RANGES as RANGES } from '@doseg/act';
import { rangeFault } from '@doseg/fault';
import { quoted } from '@doseg/text';
import type { Field } from '../columns/fields';
import { TO_KILOWATTS, tidy } from '../columns/units';
import { type Radiation, addPolarisations } from '../patterns/polarisations';
import { type PatternFiles, readPattern } from '../patterns/read-pattern';
import type { Pattern } from '../patterns/scales';
import type { PowerReader } from '../patterns/settle-scale';
import { POWER_TOLERANCE, readQuantity } from './quantities';
import type { RowReader } from './row-reader';

function readPower(row: RowReader, field: Field): number | undefined {
  const defaultUnit = row.sheet.options.powerUnit;
  return readQuantity(row, field, {
    conversions: TO_KILOWATTS,
    range: RANGES.erpKw,
    defaultUnit,
    tolerance: POWER_TOLERANCE,
  });
}

/** Beside a column of e.r.p., one that says only "power" is the transmitter's. */
const totalField = (row: RowReader): Field => (row.sheet.layout.has('erp') ? 'erp' : 'power');
const isPolarised = (row: RowReader): boolean => row.has('erp_h') || row.has('erp_v');

function readTotal(row: RowReader): number | undefined {
  return isPolarised(row)
    ? tidy((readPower(row, 'erp_h') ?? 0) + (readPower(row, 'erp_v') ?? 0))
    : readPower(row, totalField(row));
}

function polarisedPower(field: Field): PowerReader {
  return (row) => (row.has(field) ? { kw: readPower(row, field) } : { relatedKw: readTotal(row) });
}

/** An FM station's maximum e.r.p. and its pattern. A pattern of powers gives both. */
export function readRadiation(row: RowReader, files: PatternFiles): Radiation | undefined {
  const faultsBefore = row.faultCount;
  const pattern = readPattern(row, ['attenuation', 'pattern'], files, (each) => ({ kw: readTotal(each) }));
  const patternH = readPattern(row, ['attenuation_h', 'pattern_h'], files, polarisedPower('erp_h'));
  const patternV = readPattern(row, ['attenuation_v', 'pattern_v'], files, polarisedPower('erp_v'));
  const patternsRead = row.faultCount === faultsBefore;
  const radiation =
    isPolarised(row) || (patternH?.powerKw ?? patternV?.powerKw) !== undefined
      ? ofPolarisations(row, pattern, [patternH, patternV])
      : ofTotal(row, pattern ?? patternH ?? patternV, [patternH, patternV]);
  if (!radiation && patternsRead) row.require(['erp', 'erp_h', 'erp_v', 'power'], 'e.r.p.', 'erp_kw');
  const fault = radiation && rangeFault(radiation.erpKw, RANGES.erpKw);
  if (fault !== undefined)
    row.fault(undefined, `${isPolarised(row) ? 'with both polarisations' : 'at the peak'}, ${fault}.`);
  return radiation;
}

function ofTotal(row: RowReader, pattern: Pattern | undefined, [h, v]: (Pattern | undefined)[]): Radiation | undefined {
  if (h && v && h.attenuationDb.join() !== v.attenuationDb.join()) {
    row.fault(
      undefined,
      'the two polarisations have their own patterns, so each needs its power: erp_h_kw and erp_v_kw.',
    );
  }
  if (row.has('power')) {
    if (totalField(row) === 'erp') row.require(['erp'], 'e.r.p.', 'erp_kw');
    else row.sheet.findings.note(`${quoted(row.filled('power')[0].column.label)} is read as e.r.p.`);
  }
  const erpKw = readTotal(row) ?? pattern?.powerKw;
  return erpKw === undefined ? undefined : { erpKw, attenuationDb: pattern?.attenuationDb ?? [] };
}

function ofPolarisations(
  row: RowReader,
  common: Pattern | undefined,
  own: (Pattern | undefined)[],
): Radiation | undefined {
  const [horizontal, vertical] = (['erp_h', 'erp_v'] as const).map((field, i) => {
    const erpKw = readPower(row, field) ?? own[i]?.powerKw;
    if (erpKw !== undefined) return { erpKw, attenuationDb: (own[i] ?? common)?.attenuationDb ?? [] };
    if (own[i]?.attenuationDb.length) {
      row.require([field], `power of the ${i === 0 ? 'horizontal' : 'vertical'} pattern`, `${field}_kw`);
    }
    return undefined;
  });
  const sum = horizontal && vertical ? addPolarisations(horizontal, vertical) : (horizontal ?? vertical);
  if (!sum) return undefined;
  const totalKw = readPower(row, 'erp');
  const mostKw = tidy((horizontal?.erpKw ?? 0) + (vertical?.erpKw ?? 0));
  if (
    totalKw !== undefined &&
    (totalKw < sum.erpKw * (1 - POWER_TOLERANCE) || totalKw > mostKw * (1 + POWER_TOLERANCE))
  ) {
    row.fault(
      row.filled('erp')[0].column,
      `${totalKw} kW disagrees with the polarisations, which add up to ${sum.erpKw} kW.`,
    );
  }
  return sum;
}
