import { createRequire } from 'node:module';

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
