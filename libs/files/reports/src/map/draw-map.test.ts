import { inflateSync } from 'node:zlib';
import { fmStation, mfStation } from '@doseg/act/fixtures';
import { summarise } from '@doseg/evaluation';
import { cellCentre } from '@doseg/grid';
import { MAP_COLOURS, litColour } from '@doseg/map-style';
import { describe, expect, it } from 'vitest';
import { GRID, differenceOf, disc, evaluationOf, groundOf } from '../evaluation.fixture';
import { drawMap } from './draw-map';
import { FRAME, MAP_SIZE_PX } from './layout';
import { planMap } from './sheet';
import { toPixel } from './view';

const plan = (evaluation, options = {}) =>
  planMap(evaluation, summarise(evaluation), groundOf([{ name: 'Far', eastingM: 0, northingM: 0 }]), {
    language: 'en',
    ...options,
  });

/** Reads the PNG back, and names the colour of a pixel, whatever its light. */
function drawn(sheet) {
  const png = Buffer.from(drawMap(sheet));
  const chunk = (type) => png.subarray(png.indexOf(type) + 4).subarray(0, png.readUInt32BE(png.indexOf(type) - 4));
  const [palette, rows] = [chunk('PLTE'), inflateSync(chunk('IDAT'))];
  const stride = MAP_SIZE_PX.width + 1;
  for (let at = stride; at < rows.length; at++) if (at % stride > 0) rows[at] += rows[at - stride]; // the Up filter
  const names = new Map(
    Object.entries(MAP_COLOURS).flatMap(([name, colour]) =>
      Array.from({ length: 100 }, (_, i) => [litColour(colour, 130 + i).join(), name]),
    ),
  );
  const at = (x, y) => {
    const index = rows[Math.floor(y) * stride + 1 + Math.floor(x)];
    return names.get(palette.subarray(3 * index, 3 * index + 3).join());
  };
  const atCell = (column, row) => {
    const { x, y } = toPixel(sheet.view, cellCentre(GRID, { column, row }));
    return at(x, y);
  };
  return { at, atCell };
}

describe('a map', () => {
  it('shows every cell in the colour of its verdict, at its place', async () => {
    const chequered = (column, row) => 2 + ((column + 2 * row) % 3 === 0 ? 1 : 0);
    const { atCell } = drawn(await plan(evaluationOf({ verdictAt: chequered })));
    for (let row = 10; row < 100; row++) {
      if (Math.abs(row - 50) < 4) continue; // the site and its name
      const columns = Array.from({ length: 115 }, (_, i) => i + 5);
      const expected = columns.map((column) => (chequered(column, row) === 3 ? 'covered' : 'interfered'));
      expect(columns.map((column) => atCell(column, row))).toEqual(expected);
    }
  });

  it('tells weak land from the sea and from abroad, beyond the verdicts too', async () => {
    const { atCell } = drawn(await plan(evaluationOf()));
    expect([atCell(110, 90), atCell(123, 50), atCell(-3, 50), atCell(100, 5)]).toEqual([
      'weak',
      'weak',
      'sea',
      'notJudged',
    ]);
  });

  it('draws the covered area to scale', async () => {
    const evaluation = evaluationOf();
    const sheet = await plan(evaluation);
    const { at } = drawn(sheet);
    let pixels = 0;
    for (let y = FRAME.y; y < FRAME.y + FRAME.height; y += 2) {
      for (let x = FRAME.x; x < FRAME.x + FRAME.width; x += 2) if (at(x, y) === 'covered') pixels += 4;
    }
    expect((pixels * sheet.view.metresPerPx ** 2) / 1e6 / evaluation.area.areaKm2).toBeCloseTo(1, 1);
  });

  it('shows what was lost and gained', async () => {
    const [before, after] = [disc(20, 50), disc(20, 70)].map((verdictAt) => evaluationOf({ verdictAt }));
    const sheet = await plan(after, { difference: differenceOf(before, after) });
    const { atCell } = drawn(sheet);
    expect([35, 60, 85].map((column) => atCell(column, 45))).toEqual(['lost', 'kept', 'gained']);
    expect(sheet.caption.verdicts.map(({ label }) => label)).toContain('Lost');
  });

  it('says on its face what is made up, and when nothing is covered', async () => {
    const wanted = fmStation({ assumed: 'erp' });
    const sheet = await plan(evaluationOf({ wanted, dataset: { synthetic: true }, verdictAt: () => 1 }));
    expect(sheet.caption.notices.join()).toMatch(/SYNTHETIC.*made up.*Nothing is covered/);
    expect(drawn(sheet).at(FRAME.x + 12, FRAME.y + 12)).toBeUndefined();
    expect((await plan(evaluationOf())).caption.notices).toEqual([]);
  });

  it('names built-in towns only on real terrain that has no file of places', async () => {
    const names = async (dataset, places) => {
      const evaluation = evaluationOf({ dataset });
      const sheet = await planMap(evaluation, summarise(evaluation), groundOf(places), { language: 'en' });
      return sheet.places.map(({ name }) => name);
    };
    const having = (role, synthetic = false) => ({ synthetic, sources: [{ role, name: 'a', sha256: 'a'.repeat(64) }] });
    expect(await names(having('terrain'), [])).toContain('Litija');
    expect(await names(having('terrain', true), [])).toEqual([]);
    expect(await names(having('places'))).toEqual(['Šiška']);
    expect(await names(having('municipalities'))).toContain('Litija');
    expect(await names(having('municipalities', true))).toEqual(['Šiška']);
  });

  it('is lettered in Slovenian, and for medium wave', async () => {
    const { caption } = await plan(evaluationOf({ wanted: mfStation({ period: 'night', emrpKw: 1.5 }) }), {
      language: 'sl',
    });
    expect(caption.subtitle).toMatch(/918 kHz.*1,5 kW e\.m\.r\.p\..*3\. člen.*ponoči/);
    expect(caption.verdicts[0]).toMatchObject({ label: 'Pokrito', figures: ['28,09 km²'] });
  });

  it('has the same bytes whatever was drawn before it', async () => {
    const first = drawMap(await plan(evaluationOf()));
    drawMap(await plan(evaluationOf({ wanted: fmStation({ name: `東京 🙂 ${'Ž'.repeat(480)}` }) })));
    expect(Buffer.compare(first, drawMap(await plan(evaluationOf())))).toBe(0);
  });
});
