import type { AreasToAdopt } from '@doseg/evaluation';
import { invalidInput } from '@doseg/fault';
import { bytesOf } from '@doseg/file-io';
import { type AreaReading, readAreas } from '@doseg/geodata';
import { quoted, someOf } from '@doseg/text';
import { faultLines } from './http/faults';
import type { AreaFileView } from './legal-area-views';

/** What GIS programs save beside a .shp file. */
const BESIDE_SHP = /\.(dbf|prj|cpg|shx|sbn|sbx|qix|qmd|qpj|qml|shp\.xml)$/i;
const FILES_NAMED = 10;

export interface AreaUpload extends Pick<AreaReading, 'stationIds' | 'idField' | 'decisionField' | 'overrideEpsg'> {
  /** One file, or the parts of one Shapefile, by name. */
  readonly files: ReadonlyMap<string, Uint8Array>;
  readonly layer?: string;
}

export interface UploadedAreas extends Omit<AreaFileView, 'adopted'> {
  /** Absent if the file as a whole is at fault. */
  readonly areas?: AreasToAdopt;
}

/** What was learnt of a file is kept when it is refused, so that the user can choose among its fields. */
export async function readUploadedAreas({ files, layer, ...reading }: AreaUpload): Promise<UploadedAreas> {
  const [fields, notes]: string[][] = [[], []];
  try {
    const name = mainFileOf([...files.keys()]);
    const { idField, ...areas } = await readAreas(layer && /\.(gpkg|zip)$/i.test(name) ? `${name}#${layer}` : name, {
      ...reading,
      inMemory: new Map([...files].map(([fileName, bytes]) => [fileName, bytesOf(bytes)])),
      onNote: (note) => notes.push(note),
      onFields: (found) => fields.push(...found),
    });
    return { fields, notes, faults: [], readAs: { idField, epsg: areas.sourceEpsg }, areas };
  } catch (error) {
    return { fields, notes, faults: faultLines(error) };
  }
}

function mainFileOf(names: readonly string[]): string {
  const main = names.filter((name) => !BESIDE_SHP.test(name));
  if (main.length === 1) return main[0];
  const listed = someOf((main.length > 0 ? main : names).map(quoted), FILES_NAMED);
  if (main.length === 0)
    throw invalidInput(`${listed}: the Shapefile's .shp file is missing. Choose all its files together.`);
  throw invalidInput(`${listed}: only one file of areas can be adopted at a time.`);
}
