import type { FontName } from '../map/fonts';

export type Pdf = PDFKit.PDFDocument;

/** A4 in points, with margins of about 20 mm. */
export const PAGE = { left: 57, width: 481, top: 62, bottom: 780, height: 841.89 } as const;

export const COLOURS = {
  ink: '#181c24',
  grey: '#5a606b',
  rule: '#c4c8cf',
  fill: '#edeff2',
  accent: '#1f4e79',
  alert: '#a4260c',
} as const;

export interface Type {
  readonly font: FontName;
  readonly size: number;
  readonly colour?: string;
}

export const TYPES = {
  paragraph: { font: 'serif', size: 9.5 },
  note: { font: 'serif', size: 8, colour: COLOURS.grey },
  heading: { font: 'sansBold', size: 11.5, colour: COLOURS.accent },
  subheading: { font: 'sansBold', size: 9 },
  banner: { font: 'sansBold', size: 9, colour: COLOURS.alert },
  label: { font: 'sans', size: 8.5, colour: COLOURS.grey },
  value: { font: 'sans', size: 8.5 },
  cell: { font: 'sans', size: 7.5 },
  strongCell: { font: 'sansBold', size: 7.5 },
  small: { font: 'sans', size: 7, colour: COLOURS.grey },
  hash: { font: 'mono', size: 7.5 },
} as const satisfies Record<string, Type>;

export function inType(pdf: Pdf, { font, size, colour = COLOURS.ink }: Type): Pdf {
  return pdf.font(font).fontSize(size).fillColor(colour);
}

/** Starts a new page unless this much is left on the present one. */
export function makeRoom(pdf: Pdf, height: number): void {
  if (pdf.y + height > PAGE.bottom) pdf.addPage();
}

export function drawRule(pdf: Pdf, x: number, y: number, width: number, colour: string = COLOURS.rule): void {
  pdf
    .moveTo(x, y)
    .lineTo(x + width, y)
    .lineWidth(colour === COLOURS.rule ? 0.4 : 0.8)
    .stroke(colour);
}
