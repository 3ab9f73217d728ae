import { zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { faultsIn, stationsIn } from '../register.fixture';
import { HEADINGS, ROW, archive, workbook } from '../workbooks/workbook.fixture';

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
  const stations = await stationsIn(workbook({ a: [HEADINGS, ROW, [8, 100, '', '', 20, 5]] }, { afterData: merges }));
  expect(stations[1]).toMatchObject({ id: '8', latitude: 46.1, longitude: 14.5 });
});

it.each([
  [['t="e"', '<f>Z1</f><v>#REF!</v>'], '"#REF!" is not a number'],
  [['', '<f>Z1</f><v></v>'], '#UNCALCULATED!'],
  [['t="str"', '<f>Z1</f>'], '#UNCALCULATED!'],
  [['', '<f t="shared" si="0"/>'], '#UNCALCULATED!'],
  [['t="e"', '<f>Z1</f><v>#SPILL!</v>'], '#ERROR!'],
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
  const large = Buffer.from(zipSync({ 'xl/workbook.xml': Buffer.alloc(2 ** 20) }));
  large.writeUInt32LE(2 ** 29, large.indexOf('PK\x01\x02', 0, 'latin1') + 24);
  expect(await faultsIn(large)).toEqual([expect.stringContaining('limit of 256 MiB')]);
});

it('counts days from 1904 where the workbook does', async () => {
  const bytes = workbook({ a: [HEADINGS, [...ROW, '', ['s="1"', '<v>43861</v>']]] }, { properties: 'date1904="1"' });
  expect(await stationsIn(bytes)).toMatchObject([{ decision: { validFrom: '2024-02-01' } }]);
});

it('spends nothing on the empty cells of a stated range or a link', async () => {
  const beforeData = '<dimension ref="A1:XFD1048576"/>';
  const afterData = '<hyperlinks><hyperlink ref="A1:XFD1048576" location="a!A1"/></hyperlinks>';
  expect(await stationsIn(workbook({ a: [HEADINGS, ROW] }, { beforeData, afterData }))).toHaveLength(1);
});

it('refuses a sheet that cannot be read, rather than reading another', async () => {
  const bytes = workbook({ a: [HEADINGS, ROW], b: [HEADINGS, [['t="s"', '<v>999</v>']]] });
  expect(await faultsIn(bytes)).toEqual([expect.stringContaining('damaged or cut short')]);
});

it('refuses a workbook in which a digit has changed', async () => {
  const bytes = workbook({ a: [HEADINGS, ROW] });
  bytes.write('99.9', bytes.indexOf('98.9'));
  expect(await faultsIn(bytes)).toEqual([expect.stringContaining('damaged or cut short')]);
});

it('names an archive that is no workbook', async () => {
  expect(await faultsIn(archive({ 'word/document.xml': '<document/>' }))).toEqual([
    expect.stringContaining('not an XLSX or ODS workbook'),
  ]);
});
