import { zipSync } from 'fflate';

export const HEADINGS = [
  'Oznaka',
  'Frekvenca (MHz)',
  'Širina',
  'Dolžina',
  'Višina antene',
  'ERP (W)',
  'Ime',
  'Velja od',
  'Diagram',
];
export const ROW = [7, 98.9, 46.1, 14.5, 40, 1.125];

const OOXML = 'http://schemas.openxmlformats.org';
const TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

export function archive(parts) {
  const files = Object.entries(parts).map(([path, xml]) => [path, Buffer.from(xml)]);
  return Buffer.from(zipSync(Object.fromEntries(files), { level: 0 }));
}

/** A workbook as Excel lays it out. Text goes to the shared strings; an array is a cell's raw attributes and content. */
export function workbook(sheets, { properties = '', beforeData = '', afterData = '' } = {}) {
  const strings = [];
  const cell = (value, column, row) => {
    if (value === '') return `<c r="${'ABCDEFGHIJ'[column]}${row}" s="0"/>`;
    const [attributes, content] = Array.isArray(value)
      ? value
      : typeof value === 'number'
        ? ['', `<v>${value}</v>`]
        : ['t="s"', `<v>${strings.push(value) - 1}</v>`];
    return `<c r="${'ABCDEFGHIJ'[column]}${row}" ${attributes}>${content}</c>`;
  };
  const names = Object.keys(sheets);
  const worksheets = names.map((name, n) => {
    const rows = sheets[name].map(
      (cells, i) => `<row r="${i + 1}">${cells.map((value, j) => cell(value, j, i + 1)).join('')}</row>`,
    );
    const xml = `<worksheet>${beforeData}<sheetData>${rows.join('')}</sheetData>${afterData}</worksheet>`;
    return [`xl/worksheets/sheet${n}.xml`, xml];
  });
  const list = names.map((name, n) => `<sheet name="${name}" sheetId="${n}" r:id="r${n}"/>`);
  const links = names.map(
    (_, n) =>
      `<Relationship Id="r${n}" Type="${OOXML}/officeDocument/2006/relationships/worksheet" Target="worksheets/sheet${n}.xml"/>`,
  );
  return archive({
    ...Object.fromEntries(worksheets),
    '[Content_Types].xml': `<Types xmlns="${OOXML}/package/2006/content-types">
      <Override PartName="/xl/workbook.xml" ContentType="${TYPE}.sheet.main+xml"/>
      <Override PartName="/xl/sharedStrings.xml" ContentType="${TYPE}.sharedStrings+xml"/>
      <Override PartName="/xl/styles.xml" ContentType="${TYPE}.styles+xml"/></Types>`,
    'xl/workbook.xml': `<workbook xmlns="${OOXML}/spreadsheetml/2006/main">
      <workbookPr ${properties}/><sheets>${list.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${links.join('')}</Relationships>`,
    'xl/sharedStrings.xml': `<sst>${strings.map((text) => `<si><t>${text}</t></si>`).join('')}</sst>`,
    'xl/styles.xml':
      '<cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs>',
  });
}

/** A row of an ODS table. An array holds a cell's XML. */
export function odsRow(values, attributes = '') {
  const cells = values.map((value) => {
    if (Array.isArray(value)) return value[0];
    if (value === '') return '<table:table-cell/>';
    return typeof value === 'number'
      ? `<table:table-cell office:value-type="float" office:value="${value}"/>`
      : `<table:table-cell office:value-type="string"><text:p>${value}</text:p></table:table-cell>`;
  });
  return `<table:table-row ${attributes}>${cells.join('')}</table:table-row>`;
}

/** An ODS workbook of each sheet's rows. A sheet named Skrito is hidden. */
export function ods(sheets) {
  const odf = 'urn:oasis:names:tc:opendocument:xmlns';
  const type = 'application/vnd.oasis.opendocument.spreadsheet';
  const tables = Object.entries(sheets).map(
    ([name, rows]) => `<table:table table:name="${name}" table:style-name="${name}">${rows.join('')}</table:table>`,
  );
  return archive({
    mimetype: type,
    'META-INF/manifest.xml': `<manifest:manifest xmlns:manifest="${odf}:manifest:1.0">
      <manifest:file-entry manifest:full-path="/" manifest:media-type="${type}"/>
      <manifest:file-entry manifest:full-path="content.xml" manifest:media-type="text/xml"/></manifest:manifest>`,
    'content.xml': `<office:document-content office:version="1.2" xmlns:of="${odf}:of:1.2"
      ${['office', 'style', 'table', 'text'].map((name) => `xmlns:${name}="${odf}:${name}:1.0"`).join(' ')}>
      <office:automatic-styles><style:style style:name="Skrito" style:family="table">
      <style:table-properties table:display="false"/></style:style></office:automatic-styles>
      <office:body><office:spreadsheet>${tables.join('')}</office:spreadsheet></office:body></office:document-content>`,
  });
}
