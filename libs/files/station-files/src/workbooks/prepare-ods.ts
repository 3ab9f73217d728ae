import { MAX_UNPACKED_BYTES } from '../limits';
import { OTHER_ERROR, UNCALCULATED, tooLargeUnpacked } from './faults';

/** The tag that opens a row or a cell, with its end if it has no content. */
const ROW_OR_CELL = /<table:table-(row|cell)(\s[^<>]*?)?(?:(\/>|><\/table:table-\1>)|>)/g;
const UNNAMED_ERROR = /(calcext:value-type="error"[^<>]*>\s*<text:p>)(?!#)[^<]*/g;

function attributeOf(attributes: string, name: string): string | undefined {
  const at = attributes.indexOf(`:${name}=`);
  return at < 0 ? undefined : /["']([^"']*)/.exec(attributes.slice(at))?.[1];
}

const repeatsOf = (attributes: string, what: 'rows' | 'columns'): number =>
  Math.max(1, Number(attributeOf(attributes, `number-${what}-repeated`)) || 1);

/**
 * The content of an ODS workbook, without what SheetJS would misread. It drops a cell that has a value but no text,
 * does not count a row that has no cells, and takes a failed or uncalculated formula for an empty cell or for text.
 */
export function prepareOdsContent(xml: string, fileName: string): string {
  let rowRepeats = 1;
  let unpackedBytes = xml.length;
  const prepare = (tag: string, name: string, attributes = '', end?: string): string => {
    if (name === 'row') {
      rowRepeats = repeatsOf(attributes, 'rows');
      return end ? `<table:table-row${attributes}></table:table-row>` : tag;
    }
    const hasValue = attributeOf(attributes, 'value-type') !== undefined;
    const hasFormula = attributeOf(attributes, 'formula') !== undefined;
    if (end && !hasValue && !hasFormula) return `<table:table-cell${attributes}/>`;

    // A few bytes can repeat a value over a whole sheet, so repeats count as if they were written out.
    if (hasValue || hasFormula) unpackedBytes += tag.length * (rowRepeats * repeatsOf(attributes, 'columns') - 1);
    if (unpackedBytes > MAX_UNPACKED_BYTES) throw tooLargeUnpacked(fileName);
    return end
      ? `<table:table-cell${attributes}><text:p>${hasValue ? '' : UNCALCULATED}</text:p></table:table-cell>`
      : tag;
  };
  return xml.replace(ROW_OR_CELL, prepare).replace(UNNAMED_ERROR, `$1${OTHER_ERROR}`);
}

/** Whether each sheet is hidden, which SheetJS does not read from ODS. */
export function hiddenOdsSheets(xml: string): boolean[] {
  const styles = xml.matchAll(/<style:style(\s[^<>]*)>\s*<style:table-properties(\s[^<>]*)>/g);
  const hidden = new Set(
    [...styles]
      .filter(([, , properties]) => attributeOf(properties, 'display') === 'false')
      .map(([, style]) => attributeOf(style, 'name')),
  );
  return [...xml.matchAll(/<table:table(\s[^<>]*)(?<!\/)>/g)].map(([, table]) =>
    hidden.has(attributeOf(table, 'style-name')),
  );
}
