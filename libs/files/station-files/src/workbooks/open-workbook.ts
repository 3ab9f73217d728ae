import { invalidInput } from '@doseg/fault';
import { zipSync } from 'fflate';
import type { SheetRow } from '../sheet';
import { damaged, passwordProtected } from './faults';
import { hiddenOdsSheets, prepareOdsContent } from './prepare-ods';
import { prepareXlsxPart } from './prepare-xlsx';
import { readWithSheetJs } from './sheetjs-thread';
import { worksheetRows } from './worksheet-rows';
import { xmlParts } from './xml-parts';

export interface Worksheet {
  readonly name: string;
  readonly hidden: boolean;
  /** The rows that hold something. */
  rows(maxRows?: number): SheetRow[];
}

/** XLSX and ODS are ZIP archives, and XLS is a compound file. */
export type Container = 'zip' | 'compound-file';

interface Prepared {
  readonly bytes: Uint8Array;
  readonly hiddenSheets?: readonly boolean[];
}

/** The sheets of an XLSX, XLS or ODS workbook, in its order. */
export async function openWorkbook(bytes: Uint8Array, container: Container, fileName: string): Promise<Worksheet[]> {
  const prepared: Prepared = container === 'zip' ? await prepareArchive(bytes, fileName) : { bytes };
  const { SheetNames, Sheets, Workbook } = await readWithSheetJs(prepared.bytes, fileName);
  return SheetNames.map((name, i) => ({
    name,
    hidden: prepared.hiddenSheets?.[i] ?? Boolean(Workbook?.Sheets?.at(i)?.Hidden),
    rows(maxRows) {
      // SheetJS leaves out a sheet that it fails to read.
      if (!Object.hasOwn(Sheets, name)) throw damaged(fileName);
      return worksheetRows(Sheets[name], Workbook?.WBProps?.date1904 ?? false, fileName, maxRows);
    },
  }));
}

async function prepareArchive(bytes: Uint8Array, fileName: string): Promise<Prepared> {
  const parts = await xmlParts(bytes, fileName);
  if (parts.has('xl/workbook.xml')) {
    for (const [path, xml] of parts) parts.set(path, prepareXlsxPart(xml, fileName));
    return { bytes: archiveOf(parts) };
  }
  if (parts.get('meta-inf/manifest.xml')?.includes(':encryption-data')) throw passwordProtected(fileName);
  const content = parts.get('content.xml');
  if (!content?.includes('<office:spreadsheet')) {
    throw invalidInput(
      `${fileName}: it is a ZIP archive, but not an XLSX or ODS workbook. Save the register as one of those, or as CSV.`,
    );
  }
  if (!content.includes('</office:spreadsheet>')) throw damaged(fileName);
  // ODF makes this part optional, and SheetJS does not.
  if (!parts.has('styles.xml')) parts.set('styles.xml', '<office:document-styles/>');
  parts.set('content.xml', prepareOdsContent(content, fileName));
  return { bytes: archiveOf(parts), hiddenSheets: hiddenOdsSheets(content) };
}

function archiveOf(parts: ReadonlyMap<string, string>): Uint8Array {
  return zipSync(Object.fromEntries([...parts].map(([path, xml]) => [path, Buffer.from(xml)])), { level: 0 });
}
