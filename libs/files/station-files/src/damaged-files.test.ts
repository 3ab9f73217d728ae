import { writeFileSync } from 'node:fs';
import { validStation } from '@doseg/act';
import { scratchFolder } from '@doseg/testing';
import fc from 'fast-check';
import { unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { registerCsv } from './formats/csv-writer';
import { stationJson } from './formats/station-json';
import { registerT01 } from './formats/t01-writer';
import { parsePatternFile } from './patterns/pattern-file';
import { WRITERS } from './patterns/pattern-file.fixture';
import { inspectRegister, readRegister } from './read-register';
import { FM, MF, stationsIn, table } from './register.fixture';
import { hiddenOdsSheets, prepareOdsContent } from './workbooks/prepare-ods';
import { prepareXlsxPart } from './workbooks/prepare-xlsx';
import { HEADINGS, ROW, archive, ods, odsRow, workbook } from './workbooks/workbook.fixture';
import { xmlParts } from './workbooks/xml-parts';

const TOKENS = [
  ...'\n\r\t ,;|"\'=<>/[]{}:#-.0919\0\xe8\xff',
  '1e999',
  '1e300',
  'NaN',
  'null',
  '__proto__',
  '360',
  'dBW',
];

/** The file after a few edits: cut off, or with a stretch dropped, replaced or repeated. */
function damaged(file) {
  const edit = fc.record({
    kind: fc.constantFrom('cut', 'replace', 'replace', 'replace', 'insert', 'drop', 'repeat'),
    at: fc.noBias(fc.nat(file.length)),
    length: fc.integer({ min: 1, max: 60 }),
    token: fc.constantFrom(...TOKENS),
  });
  const apply = (text, { kind, at, length, token }) => {
    const [head, tail] = [text.slice(0, at), text.slice(at)];
    if (kind === 'cut') return head;
    if (kind === 'repeat') return head + tail.slice(0, length).repeat(length) + tail;
    return kind === 'drop' ? head + tail.slice(length) : head + token + tail.slice(kind === 'insert' ? 0 : 1);
  };
  const whole = Buffer.from(file).toString('latin1');
  return fc
    .array(edit, { minLength: 1, maxLength: 3 })
    .map((edits) => Buffer.from(edits.reduce(apply, whole), 'latin1'));
}

/** Valid stations, or faults that name the file. Anything else is thrown. */
function expectClear({ entries, suppressions, faults }) {
  expect(entries.length + suppressions.length + faults.length).toBeGreaterThan(0);
  for (const { station } of entries) expect(validStation(station, 'r')).toEqual(station);
  for (const { message } of faults) expect(message).toMatch(/^damaged[,:] .{5,600}$/);
}

function expectRefusal(error) {
  expect(error).toMatchObject({ code: 'invalid-input', message: expect.stringContaining('damaged') });
}

const holds = (file, numRuns, check) => fc.assert(fc.asyncProperty(damaged(file), check), { numRuns });

describe('a register that is cut or mutated', async () => {
  const pattern = { name: 'Križ', attenuation_db: '0 3 10 3', valid_until: '2030-01-31' };
  const stations = await stationsIn(
    table({ ...FM, ...pattern, effective_heights_m: '10 20' }, { ...MF, ...pattern, night_emrp_kw: 5 }),
  );
  const json = stations.map(stationJson);
  const points = json.map(({ latitude, longitude, ...properties }) => ({
    type: 'Feature',
    geometry: { type: 'Point', coordinates: [longitude, latitude] },
    properties,
  }));

  it.each([
    ['CSV', await registerCsv(stations)],
    [
      'Slovenian CSV',
      'Seznam\nOznaka;Naziv lokacije;Frekvenca;Koordinate;Višina antene;ERP (W);;;\n;;MHz;;m;0;90;180;270\n' +
        'a;"Boč; vrh";98,9;46°07\'30"N 14°30\'00"E;40;1000;500;100;500\n',
    ],
    ['JSON', JSON.stringify({ stations: json }, undefined, 1)],
    ['JSON Lines', json.map((station) => JSON.stringify(station)).join('\n')],
    ['GeoJSON', JSON.stringify({ type: 'FeatureCollection', features: points })],
    [
      'T01',
      (
        await registerT01(
          { entries: [{ station: stations[0], place: 'r' }], suppressions: [{ id: 'b', place: 'r' }] },
          { administration: 'SVN', polarisation: 'H' },
        )
      ).bytes,
    ],
  ])('gives stations or a clear refusal, as %s', async (_, content) => {
    const file = Buffer.from(content);
    expect((await inspectRegister(file, 'r')).faults).toEqual([]);
    await holds(file, 400, async (bytes) => expectClear(await inspectRegister(bytes, 'damaged')));
  });
});

describe('a pattern file that is cut or mutated', () => {
  const scratch = scratchFolder();

  it.each(Object.keys(WRITERS))('gives a pattern or a clear refusal, as %s', async (format) => {
    const losses = Array.from({ length: format === 'radioMobile' ? 360 : 12 }, (_, i) => (i % 12) * 1.5);
    writeFileSync(scratch('r.csv'), table({ ...FM, pattern_file: 'damaged' }));
    await holds(Buffer.from(WRITERS[format](losses)), 200, async (bytes) => {
      try {
        parsePatternFile(bytes, 'damaged');
      } catch (error) {
        return expectRefusal(error);
      }
      writeFileSync(scratch('damaged'), bytes);
      await readRegister(scratch('r.csv')).then((register) => expectClear({ ...register, faults: [] }), expectRefusal);
    });
  });
});

describe.each([
  ['XLSX', workbook({ A: [HEADINGS, [...ROW, ['', '<f>A1</f>']]] }), 'xl/worksheets/sheet0.xml', [prepareXlsxPart]],
  [
    'ODS',
    ods({ A: [odsRow(HEADINGS), odsRow(ROW, 'table:number-rows-repeated="1"')] }),
    'content.xml',
    [prepareOdsContent, hiddenOdsSheets],
  ],
])('an %s workbook that is cut or mutated', (_, file, sheetPath, steps) => {
  const parts = unzipSync(file);

  it('is unpacked or refused', () =>
    holds(file, 300, async (bytes) => void (await xmlParts(bytes, 'damaged').catch(expectRefusal))));

  it('is prepared or refused', () =>
    holds(parts[sheetPath], 300, async (bytes) => {
      for (const step of steps)
        await Promise.resolve()
          .then(() => step(bytes.toString(), 'damaged'))
          .catch(expectRefusal);
    }));

  it('gives stations or a clear refusal', () =>
    holds(parts[sheetPath], 8, async (bytes) =>
      expectClear(await inspectRegister(archive({ ...parts, [sheetPath]: bytes }), 'damaged')),
    ));
});
