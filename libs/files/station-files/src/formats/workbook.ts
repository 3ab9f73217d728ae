// read-excel-file is not used: it reads #REF! as an empty cell, which would make an antenna non-directional unseen.
import { Fault, invalidInput } from '@doseg/fault';
import { unzipSync } from 'fflate';
import { MAX_UNPACKED_BYTES } from '../limits';
import { type XmlEvent, attributeOf, unescapeXml, xmlEvents } from './xml-events';

export interface Workbook {
  /** In the workbook's order. */
  readonly sheets: readonly { readonly name: string; readonly hidden: boolean; xml(): string }[];
  readonly sharedStrings: readonly string[];
  /** For each cell style, whether it shows a number as a date. */
  readonly dateStyles: readonly boolean[];
  /** What to add to a date's number to count it from 1900. */
  readonly dateOffset: number;
}

const DAYS_FROM_1900_TO_1904 = 1462;

export function openWorkbook(bytes: Uint8Array, fileName: string): Workbook {
  const parts = unpack(bytes, fileName);
  const part = (path: string): string => new TextDecoder().decode(parts.get(path.toLowerCase()));
  const opening = (path: string, name: string): XmlEvent[] =>
    [...xmlEvents(part(path))].filter((event) => event.name === name && !event.closes);
  if (!parts.has('xl/workbook.xml')) {
    throw invalidInput(`${fileName}: it is a ZIP archive, but not an XLSX workbook. Save the register as XLSX or CSV.`);
  }
  const targets = new Map(
    opening('xl/_rels/workbook.xml.rels', 'Relationship').map((link) => [
      attributeOf(link, 'Id'),
      (attributeOf(link, 'Target') ?? '').replace(/^\/?(xl\/)?/, 'xl/'),
    ]),
  );
  const from1904 = opening('xl/workbook.xml', 'workbookPr').some((event) =>
    /^(1|true)$/.test(attributeOf(event, 'date1904') ?? ''),
  );
  const seen = new Set<string | undefined>();
  return {
    sheets: opening('xl/workbook.xml', 'sheet').flatMap((sheet) => {
      const path = targets.get(attributeOf(sheet, 'id'));
      if (path === undefined || seen.has(path.toLowerCase())) return [];
      seen.add(path.toLowerCase());
      const hidden = /hidden/i.test(attributeOf(sheet, 'state') ?? '');
      return [{ name: attributeOf(sheet, 'name') ?? '', hidden, xml: () => part(path) }];
    }),
    sharedStrings: sharedStringsOf(part('xl/sharedStrings.xml')),
    dateStyles: dateStylesOf(part('xl/styles.xml')),
    dateOffset: from1904 ? DAYS_FROM_1900_TO_1904 : 0,
  };
}

/** fflate unpacks no more than an entry declares, so the declared sizes bound the memory. */
function unpack(bytes: Uint8Array, fileName: string): Map<string, Uint8Array> {
  const wanted = (name: string): boolean => /^xl\/.*\.(xml|rels)$/i.test(name);
  try {
    let total = 0;
    unzipSync(bytes, {
      filter: ({ name, size, originalSize }) => {
        if (wanted(name)) total += Math.max(size, originalSize);
        return false;
      },
    });
    if (total > MAX_UNPACKED_BYTES) {
      throw invalidInput(`${fileName}: unpacked, it is larger than the limit of ${MAX_UNPACKED_BYTES / 2 ** 20} MiB.`);
    }
    const parts = unzipSync(bytes, { filter: ({ name }) => wanted(name) });
    return new Map(Object.entries(parts).map(([name, content]) => [name.toLowerCase(), content]));
  } catch (cause) {
    throw cause instanceof Fault ? cause : invalidInput(`${fileName}: the workbook is damaged or cut short.`, cause);
  }
}

function sharedStringsOf(xml: string): string[] {
  const strings: string[] = [];
  let text = '';
  let phonetic = false;
  for (const { name, closes, textBefore } of xmlEvents(xml)) {
    if (name === 'rPh') phonetic = !closes;
    else if (name === 't' && closes && !phonetic) text += textBefore;
    else if (name === 'si' && closes) {
      strings.push(unescapeXml(text).trim());
      text = '';
    }
  }
  return strings;
}

function dateStylesOf(xml: string): boolean[] {
  // ECMA-376 Part 1, §18.8.30: the built-in formats that show a day.
  const dateFormats = new Set(['14', '15', '16', '17', '22']);
  const styles: boolean[] = [];
  let inCellStyles = false;
  for (const event of xmlEvents(xml)) {
    if (event.name === 'cellXfs') inCellStyles = !event.closes;
    if (event.closes) continue;
    const format = attributeOf(event, 'numFmtId') ?? '';
    if (event.name === 'numFmt') {
      const code = (attributeOf(event, 'formatCode') ?? '').slice(0, 255).replace(/"[^"]*"|\[[^\]]*\]|\\./g, '');
      if (/[dy]/i.test(code)) dateFormats.add(format);
    } else if (event.name === 'xf' && inCellStyles) styles.push(dateFormats.has(format));
  }
  return styles;
}
