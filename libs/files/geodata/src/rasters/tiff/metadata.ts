import { invalidInput } from '@doseg/fault';
import { type FindSidecar, sidecarText } from '../files/sidecars';
import type { Directory } from './directory';
import { SYNTHETIC_ITEM, Tag } from './tags';

/** What GDAL records about the first band. A stored value stands for `value × scale + offset`, in metres if a length. */
export interface Metadata {
  readonly noData?: number;
  readonly scale: number;
  readonly offset: number;
  readonly synthetic: boolean;
}

const METRES_PER_UNIT: readonly [RegExp, number][] = [
  [/^(ft|foot|feet)$/i, 0.3048],
  [/^(us survey foot|us-ft|ftus)$/i, 1200 / 3937],
  [/^(dm|decimet(re|er)s?)$/i, 0.1],
  [/^(cm|centimet(re|er)s?)$/i, 0.01],
  [/^(mm|millimet(re|er)s?)$/i, 0.001],
];

/** The text of the first such element in the flat XML that GDAL writes. */
export function elementText(xml: string, element: string, attributes = ''): string | undefined {
  const pattern = new RegExp(`<${element}\\b${attributes}[^<>]*>([^<]*)<`);
  return pattern.exec(xml)?.[1].replaceAll('&quot;', '"').trim();
}

export function metadataOf(directory: Directory, sidecar: FindSidecar): Metadata {
  const inside = directory.text(Tag.GdalMetadata) ?? '';
  const auxiliary = sidecarText(sidecar('.aux.xml')) ?? '';
  const item = (name: string): string | undefined => elementText(inside, 'Item', ` name="${name}"`);
  const numberOf = (what: string, text: string | undefined): number | undefined => {
    if (!text?.trim()) return undefined;
    if (/nan|#IND/i.test(text)) return NaN;
    const value = Number(text.replace(/inf.*/i, 'Infinity').replace(',', '.'));
    if (Number.isNaN(value)) throw invalidInput(`${directory.file.name}: its ${what} is not a number.`);
    return value;
  };
  const unit = elementText(auxiliary, 'UnitType') ?? item('UNITTYPE') ?? '';
  const metres = METRES_PER_UNIT.find(([pattern]) => pattern.test(unit))?.[1] ?? 1;
  return {
    noData: numberOf('no-data value', elementText(auxiliary, 'NoDataValue') ?? directory.text(Tag.GdalNoData)),
    scale: metres * (numberOf('scale', elementText(auxiliary, 'Scale') ?? item('SCALE')) ?? 1),
    offset: metres * (numberOf('offset', elementText(auxiliary, 'Offset') ?? item('OFFSET')) ?? 0),
    synthetic: (item(SYNTHETIC_ITEM) ?? elementText(auxiliary, 'MDI', ` key="${SYNTHETIC_ITEM}"`)) === 'YES',
  };
}
