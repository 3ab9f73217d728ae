import { readFileSync } from 'node:fs';
import { type Font, type Path, create, registerFormat } from 'fontkit/core';
import { TTFFont } from 'fontkit/formats/TTFFont';
import { type FontName, fontPath } from './fonts';

const CURVE_STEPS = [0.25, 0.5, 0.75, 1];

// fontkit's main entry would also load the other formats, and shapers that a map does not use.
registerFormat(TTFFont);

export function openFont(name: FontName): Font {
  return create(readFileSync(fontPath(name))) as Font;
}

/** A glyph's closed outlines as straight lines: x and y in turn, in font units. TrueType has only quadratic curves. */
export function outlinesOf({ commands }: Path): number[][] {
  const outlines: number[][] = [];
  let outline: number[] = [];
  for (const { command, args } of commands) {
    if (command === 'moveTo') outlines.push((outline = [...args]));
    else if (command === 'lineTo') outline.push(...args);
    else if (command === 'quadraticCurveTo') {
      const [[fromX, fromY], [x, y, toX, toY]] = [outline.slice(-2), args];
      for (const t of CURVE_STEPS) {
        const [back, on] = [(1 - t) * (1 - t), t * t];
        outline.push(x + back * (fromX - x) + on * (toX - x), y + back * (fromY - y) + on * (toY - y));
      }
    }
  }
  return outlines;
}
