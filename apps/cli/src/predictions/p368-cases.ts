import { rangeFault } from '@doseg/fault';
import { type GroundSection, P368_RANGES as RANGES, pathFieldDbuvm } from '@doseg/p368';
import { parseNumber, quoted } from '@doseg/text';
import type { CaseModel, CaseRow } from './case-table';

const MAX_SECTIONS = 100_000;
const PARTS = [
  { name: 'length', range: { ...RANGES.distanceKm, min: 1e-6 } },
  { name: 'conductivity', range: RANGES.conductivityMsPerM },
  { name: 'permittivity', range: RANGES.permittivity },
];

/** A `path` is sections of `km:mS/m:permittivity` from the transmitter, with spaces between them. */
export const P368_CASES: CaseModel = {
  requiredColumns: ['frequency_khz', 'path'],
  optionalColumns: ['emrp_kw', 'tx_height_m', 'rx_height_m', 'refractivity_n'],
  fieldDbuvm(row) {
    const link = {
      frequencyKhz: row.number('frequency_khz', RANGES.frequencyKhz),
      refractivityN: row.optionalNumber('refractivity_n', RANGES.refractivityN) ?? 315,
      transmitterHeightM: row.optionalNumber('tx_height_m', RANGES.heightM),
      receiverHeightM: row.optionalNumber('rx_height_m', RANGES.heightM),
    };
    return pathFieldDbuvm(link, row.optionalNumber('emrp_kw', { min: 1e-9, max: 1e6, unit: 'kW' }) ?? 1, pathOf(row));
  },
};

function pathOf(row: CaseRow): GroundSection[] {
  const sections = row.cellOf('path').split(/\s+/);
  if (sections.length > MAX_SECTIONS) throw row.fault('path', `it has more than ${MAX_SECTIONS} sections`);
  return sections.map((text, i) => {
    const parts = text.split(':');
    if (parts.length !== PARTS.length) {
      throw row.fault('path', `section ${i + 1}, ${quoted(text)}, is not km:mS/m:permittivity, such as 12.5:3:22`);
    }
    const [lengthKm, conductivityMsPerM, permittivity] = PARTS.map(({ name, range }, part) => {
      // To a spreadsheet this cell is text, so its points stay points even where the other cells get decimal commas.
      const value = parseNumber(parts[part], parts[part].includes(',') ? row.decimalMark : '.');
      const fault = rangeFault(value, range);
      if (fault !== undefined) throw row.fault('path', `section ${i + 1}, ${quoted(text)}: its ${name} ${fault}`);
      return value;
    });
    return { lengthKm, conductivityMsPerM, permittivity };
  });
}
