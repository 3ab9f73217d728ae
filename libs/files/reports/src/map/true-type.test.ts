import { readFileSync } from 'node:fs';
import { create } from 'fontkit';
import { expect, it } from 'vitest';
import { fontPath } from './fonts';
import { TrueTypeFont } from './true-type';

it.each(['sans', 'sansBold'])('reads every character of %s as fontkit does', (name) => {
  const file = readFileSync(fontPath(name));
  const [own, reference] = [new TrueTypeFont(file), create(file)];
  const text = (advance, contours) =>
    `${advance} ${contours.map((points) => points.map(({ x, y, onCurve }) => [x, y, onCurve])).join(';')}`;
  const differing = [...reference.characterSet, '東'.codePointAt(0)].filter((codePoint) => {
    const [{ advance, contours }, glyph] = [own.glyph(codePoint), reference.glyphForCodePoint(codePoint)];
    return text(advance, contours) !== text(glyph.advanceWidth, glyph._getContours());
  });
  expect(reference.characterSet.length).toBeGreaterThan(5000);
  expect(differing).toEqual([]);
  expect(own.unitsPerEm).toBe(reference.unitsPerEm);
});
