import type { Font } from 'fontkit/core';
import { LRUCache } from 'lru-cache';
import { fillMask, haloMask } from './masks';
import { openFont, outlinesOf } from './outlines';
import { INK_LIGHT, type Mask, PAPER_LIGHT, type Picture } from './picture';

export interface TextStyle {
  readonly sizePx: number;
  readonly bold?: boolean;
  /** Ink, unless given. */
  readonly light?: number;
  /** A rim of paper, for text over the ground. */
  readonly halo?: boolean;
  readonly align?: 'left' | 'centre' | 'right';
}

interface Letter {
  readonly advancePx: number;
  readonly mask: Mask;
  halo?: Mask;
}

const ALIGNMENTS = { left: 0, centre: 0.5, right: 1 } as const;

/** Writes single lines of text. Each letter is drawn once a size, and kept. */
export class Lettering {
  readonly #letters = new LRUCache<number, Letter>({ max: 4000 });
  readonly #regular = openFont('sans');
  readonly #bold = openFont('sansBold');

  widthPx(text: string, style: TextStyle): number {
    return this.#spell(text, style).reduce((width, { advancePx }) => width + advancePx, 0);
  }

  /** The text, cut short with an ellipsis if it is wider than the room. */
  fitted(text: string, style: TextStyle, roomPx: number): string {
    if (this.widthPx(text, style) <= roomPx) return text;
    let [kept, leftPx] = ['', roomPx - this.widthPx('…', style)];
    for (const character of text) {
      leftPx -= this.widthPx(character, style);
      if (leftPx < 0) break;
      kept += character;
    }
    return `${kept}…`;
  }

  write(picture: Picture, text: string, x: number, baselineY: number, style: TextStyle): void {
    const letters = this.#spell(text, style);
    const stampEach = (maskOf: (letter: Letter) => Mask, light: number): void => {
      let penX = Math.round(x - ALIGNMENTS[style.align ?? 'left'] * this.widthPx(text, style));
      for (const letter of letters) {
        picture.stamp(maskOf(letter), penX, Math.round(baselineY), light);
        penX += letter.advancePx;
      }
    };
    if (style.halo) stampEach((letter) => (letter.halo ??= haloMask(letter.mask)), PAPER_LIGHT);
    stampEach(({ mask }) => mask, style.light ?? INK_LIGHT);
  }

  #spell(text: string, { sizePx, bold = false }: TextStyle): Letter[] {
    return Array.from(text.normalize(), (character) => {
      const codePoint = character.codePointAt(0) ?? 0;
      const key = (codePoint * 256 + sizePx) * 2 + Number(bold);
      let letter = this.#letters.get(key);
      if (!letter) this.#letters.set(key, (letter = drawLetter(bold ? this.#bold : this.#regular, codePoint, sizePx)));
      return letter;
    });
  }
}

/** Its advance is a whole number of pixels, and it is centred in that, which keeps the spacing even. */
function drawLetter(font: Font, codePoint: number, sizePx: number): Letter {
  const { advanceWidth, path } = font.glyphForCodePoint(codePoint);
  const scale = sizePx / font.unitsPerEm;
  const advancePx = Math.round(advanceWidth * scale);
  const shiftPx = (advancePx - advanceWidth * scale) / 2;
  const paths = outlinesOf(path).map((outline) =>
    outline.map((value, i) => (i % 2 === 0 ? value * scale + shiftPx : -value * scale)),
  );
  return { advancePx, mask: fillMask(paths) };
}
