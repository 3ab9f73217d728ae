import { expect, it } from 'vitest';
import { openFont, outlinesOf } from './outlines';

const font = openFont('sans');
const pathOf = (character) => font.glyphForCodePoint(character.codePointAt(0)).path;

it('gives an outline for each stroke, hole and accent', () => {
  expect([...' coč'].map((character) => outlinesOf(pathOf(character)).length)).toEqual([0, 1, 2, 2]);
});

it('follows a curve in four steps', () => {
  const commands = [
    { command: 'moveTo', args: [0, 0] },
    { command: 'quadraticCurveTo', args: [8, 16, 16, 0] },
    { command: 'closePath', args: [] },
  ];
  expect(outlinesOf({ commands })).toEqual([[0, 0, 4, 6, 8, 8, 12, 6, 16, 0]]);
});
