import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { describeWith, program, scratchFolder } from '@doseg/testing';
import { zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { FM, faultsIn, stationsIn, table } from '../register.fixture';

/** A workbook as Excel lays it out. Text goes to the shared strings; an array is a cell's raw attributes and content. */
function workbook(sheets, afterData = '') {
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
  const parts = Object.fromEntries(
    names.map((name, n) => {
      const rows = sheets[name].map(
        (cells, i) => `<row r="${i + 1}">${cells.map((value, j) => cell(value, j, i + 1)).join('')}</row>`,
      );
      return [
        `xl/worksheets/sheet${n}.xml`,
        `<?xml version="1.0"?><worksheet><sheetData>${rows.join('')}</sheetData>${afterData}</worksheet>`,
      ];
    }),
  );
  parts['xl/workbook.xml'] = names.map((name, n) => `<sheet name="${name}" sheetId="${n}" r:id="r${n}"/>`).join('');
  parts['xl/_rels/workbook.xml.rels'] = names
    .map((_, n) => `<Relationship Id="r${n}" Target="worksheets/sheet${n}.xml"/>`)
    .join('');
  parts['xl/sharedStrings.xml'] = strings.map((text) => `<si><t>${text}</t></si>`).join('');
  parts['xl/styles.xml'] =
    '<cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs>';
  return Buffer.from(zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, Buffer.from(xml)]))));
}

const HEADINGS = [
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
const ROW = [7, 98.9, 46.1, 14.5, 40, 1.125];

it('reads numbers exactly, and text, formulas and dates as they are shown', async () => {
  const name = ['t="inlineStr"', '<is><r><t xml:space="preserve">Bo&#269; </t></r><r><t>&amp; &lt;b&gt;</t></r></is>'];
  const row = [
    7,
    '98,9',
    46.1,
    14.5,
    ['', '<f>20*2</f><v>40</v>'],
    1.125,
    name,
    ['s="1"', '<v>45323</v>'],
    ['t="str"', '<f>""</f><v></v>'],
  ];
  expect(
    await stationsIn(workbook({ Naslov: [['Register']], Postaje: [['Stanje 2026'], [], HEADINGS, ['', ''], row] })),
  ).toMatchObject([
    {
      id: '7',
      name: 'Boč & <b>',
      frequencyHz: 98_900_000,
      antennaHeightM: 40,
      erpKw: 0.001125,
      decision: { validFrom: '2024-02-01' },
    },
  ]);
});

it('gives a merged cell to each of its rows', async () => {
  const merges = '<mergeCell ref="C2:C3"/><mergeCell ref="D2:D3"/>';
  const stations = await stationsIn(workbook({ a: [HEADINGS, ROW, [8, 100, '', '', 20, 5]] }, merges));
  expect(stations[1]).toMatchObject({ id: '8', latitude: 46.1, longitude: 14.5 });
});

it.each([
  [['t="e"', '<f>Z1</f><v>#REF!</v>'], '"#REF!" is not a number'],
  [['', '<f>Z1</f><v></v>'], '#UNCALCULATED!'],
])('never takes a failed formula for an empty cell', async (cell, cause) => {
  expect(await faultsIn(workbook({ a: [HEADINGS, [...ROW, '', '', cell]] }))).toEqual([expect.stringContaining(cause)]);
});

it('says when a number has become a date', async () => {
  const row = ROW.with(5, ['s="1"', '<v>45413</v>']);
  expect(await faultsIn(workbook({ a: [HEADINGS, row] }))).toEqual([expect.stringContaining('turned it into a date')]);
});

it('asks which of two registers is meant', async () => {
  const bytes = workbook({ Staro: [HEADINGS, ROW], Novo: [HEADINGS, ROW.with(0, 'new')] });
  expect(await faultsIn(bytes)).toEqual([
    expect.stringContaining('"Staro", "Novo" each hold stations. Choose one with --sheet.'),
  ]);
  expect(await stationsIn(bytes, { sheet: 'novo' })).toMatchObject([{ id: 'new' }]);
});

it('refuses a workbook that is cut short, or that unpacks beyond the limit', async () => {
  const bytes = workbook({ a: [HEADINGS, ROW] });
  expect(await faultsIn(bytes.subarray(0, 500))).toEqual([expect.stringContaining('damaged or cut short')]);
  const large = Buffer.from(zipSync({ 'xl/workbook.xml': Buffer.alloc(2 ** 20) }, { level: 0 }));
  large.writeUInt32LE(2 ** 29, large.indexOf('PK\x01\x02', 0, 'latin1') + 24);
  expect(await faultsIn(large)).toEqual([expect.stringContaining('limit of 256 MiB')]);
});

describeWith([program('ogr2ogr')], 'a workbook written by GDAL', () => {
  const scratch = scratchFolder();
  it('reads as the table that it was made from', async () => {
    const content = table(
      { ...FM, name: 'Ajdovščina', attenuation_db: '0 3.5', valid_from: '2024-02-01' },
      { ...FM, id: 'b' },
    );
    writeFileSync(scratch('r.csv'), content);
    execFileSync('ogr2ogr', ['-oo', 'AUTODETECT_TYPE=YES', scratch('r.xlsx'), scratch('r.csv')]);
    expect(await stationsIn(readFileSync(scratch('r.xlsx')))).toEqual(await stationsIn(content));
  });
});
