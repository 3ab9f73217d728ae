import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { describeWith, program, scratchFolder } from '@doseg/testing';
import { beforeAll, describe, expect, it } from 'vitest';
import { FM, faultsIn, stationsIn, table } from '../register.fixture';
import { HEADINGS, ROW, ods, odsRow } from './workbook.fixture';

describeWith([program('ogr2ogr')], 'a workbook written by GDAL', () => {
  const scratch = scratchFolder();
  it.each(['r.xlsx', 'r.ods'])('reads as the table that %s was made from', async (name) => {
    const content = table(
      { ...FM, name: 'Ajdovščina', attenuation_db: '0 3.5', valid_from: '2024-02-01' },
      { ...FM, id: 'b' },
    );
    writeFileSync(scratch('r.csv'), content);
    execFileSync('ogr2ogr', ['-oo', 'AUTODETECT_TYPE=YES', scratch(name), scratch('r.csv')]);
    expect(await stationsIn(readFileSync(scratch(name)))).toEqual(await stationsIn(content));
  });
});

describeWith([program('soffice')], 'a workbook written by LibreOffice', () => {
  const scratch = scratchFolder();
  const formula = (text) => [`<table:table-cell table:formula="of:=${text}"/>`];
  const merged = ['<table:table-cell table:number-rows-spanned="2" office:value-type="float" office:value="46.1"/>'];
  const commented = [
    '<table:table-cell><office:annotation><text:p>Opomba</text:p></office:annotation><text:p>Boč &amp; Križ</text:p></table:table-cell>',
  ];
  const source = ods({
    Postaje: [
      HEADINGS,
      [7, 98.9, merged, 14.5, formula('20*2'), 1.125, commented, formula('DATE(2024;2;1)'), formula('T(1)')],
      [8, 100, ['<table:covered-table-cell/>'], 15, 15, 15],
    ].map((row) => odsRow(row)),
    Skrito: [HEADINGS, [...ROW, formula('1/0'), '', formula('[.#REF!]')]].map((row) => odsRow(row)),
  });

  describe.each(['xlsx', 'xls', 'ods'])('as %s', (format) => {
    let bytes;
    beforeAll(() => {
      writeFileSync(scratch('r.ods'), source);
      const profile = `-env:UserInstallation=${pathToFileURL(scratch('profile'))}`;
      execFileSync(
        'soffice',
        [profile, '--headless', '--convert-to', format, '--outdir', scratch('out'), scratch('r.ods')],
        { stdio: 'pipe' },
      );
      bytes = readFileSync(scratch(`out/r.${format}`));
    });

    it('gives the formulas, dates and merged cells of the visible sheet', async () => {
      expect(await stationsIn(bytes)).toMatchObject([
        { name: 'Boč & Križ', antennaHeightM: 40, attenuationDb: [], decision: { validFrom: '2024-02-01' } },
        { id: '8', latitude: 46.1, longitude: 15, antennaHeightM: 15, erpKw: 0.015 },
      ]);
    });

    it('gives the failed formulas of the hidden sheet when it is named', async () => {
      expect(await faultsIn(bytes, { sheet: 'Skrito' })).toEqual([
        expect.stringContaining('row 2, "Ime": #DIV/0! is the error of a formula'),
        expect.stringMatching(/row 2, "Diagram": .*"#REF!" is not a number/),
      ]);
    });

    it('is refused when cut short', async () => {
      expect(await faultsIn(bytes.subarray(0, -600))).toEqual([expect.stringContaining('damaged or cut short')]);
    });
  });
});
