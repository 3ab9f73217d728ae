import { UNCALCULATED, damaged } from './faults';

const FORMULA_CELL =
  /<((?:\w+:)?)c(\s[^<>]*)?>\s*<\1f\b(?:[^<>]*\/>|[^<>/]*>[^<]*<\/\1f>)\s*(<\1v\s*\/>\s*|<\1v><\/\1v>\s*)?<\/\1c>/g;
const HYPERLINK = /<(?:\w+:)?hyperlink\s[^<>]*>/g;

/** A part of an XLSX workbook, without what SheetJS would misread. */
export function prepareXlsxPart(xml: string, fileName: string): string {
  if (!/<(\w+:)?sheetData\s*>/.test(xml)) return xml;
  // SheetJS takes a sheet that is cut short for an empty one.
  if (!/<\/(\w+:)?sheetData>/.test(xml)) throw damaged(fileName);
  // It makes a cell for every address under a link, which may be a whole column.
  return xml.replace(HYPERLINK, '').replace(FORMULA_CELL, markUncalculated);
}

/** SheetJS takes a formula without a result for an empty cell. Only a result of empty text is one. */
function markUncalculated(cell: string, prefix: string, attributes = '', emptyValue?: string): string {
  if (emptyValue !== undefined && /\st=["']str["']/.test(attributes)) return cell;
  const address = /\sr=["']\w+["']/.exec(attributes)?.[0] ?? '';
  return `<${prefix}c${address} t="str"><${prefix}v>${UNCALCULATED}</${prefix}v></${prefix}c>`;
}
