import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Font } from 'fontkit';

const FONT_FILES = {
  sans: 'DejaVuSansCondensed',
  sansBold: 'DejaVuSansCondensed-Bold',
  serif: 'DejaVuSerifCondensed',
  serifBold: 'DejaVuSerifCondensed-Bold',
  mono: 'DejaVuSansMono',
} as const;
export type FontName = keyof typeof FONT_FILES;
export const FONT_NAMES = Object.keys(FONT_FILES) as FontName[];

/** Only fonts that come with the product are used, so that a map is the same on every machine. */
export function fontPath(font: FontName): string {
  return createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${FONT_FILES[font]}.ttf`);
}

/** Loads only fontkit's TrueType reader: its text shapers and other formats only cost start-up time. */
export async function openFonts(...fonts: FontName[]): Promise<Font[]> {
  const [core, { TTFFont }] = await Promise.all([import('fontkit/core'), import('fontkit/formats/TTFFont')]);
  core.registerFormat(TTFFont);
  return fonts.map((font) => core.create(readFileSync(fontPath(font))) as Font);
}
