import { FRAME, MAP_SIZE_PX } from '../map/layout';
import type { PrintMap, PrintedText } from '../map/print-map';
import { drawHeading } from './draw-blocks';
import { drawLegend } from './map-legend';
import { COLOURS, type Pdf, TYPES, inType } from './page';

/** A4 on its side, which has the frame's proportions. */
export const MAP_PAGE = { left: 40, width: 762, top: 50, bottom: 541 } as const;

/** A place's name comes out at about 9 points. */
const POINTS_PER_PX = 0.46;
/** The part of the picture that is printed: the frame, with the grid's ticks and numbers. */
const SHOWN_PX = {
  left: 14,
  top: FRAME.y - 10,
  right: FRAME.x + FRAME.width + 10,
  bottom: FRAME.y + FRAME.height + 34,
};
const ALIGNMENTS = { left: 0, centre: 0.5, right: 1 } as const;

/** A map on a page of its own. Its lettering is text, and so stays sharp at any size. */
export function drawMapPage(pdf: Pdf, heading: string, { png, texts, caption, scale }: PrintMap): void {
  const { left, width } = MAP_PAGE;
  pdf.addPage({ size: 'A4', layout: 'landscape', margin: 0 });
  pdf.y = MAP_PAGE.top;
  drawHeading(pdf, heading, MAP_PAGE);
  inType(pdf, TYPES.value).text(caption.subtitle, left, pdf.y, { width, height: 11, ellipsis: true });

  const top = MAP_PAGE.top + 33;
  const [shownWidth, shownHeight] = [SHOWN_PX.right - SHOWN_PX.left, SHOWN_PX.bottom - SHOWN_PX.top];
  pdf.save().translate(left, top).scale(POINTS_PER_PX).translate(-SHOWN_PX.left, -SHOWN_PX.top);
  pdf.save().rect(SHOWN_PX.left, SHOWN_PX.top, shownWidth, shownHeight).clip();
  pdf.image(Buffer.from(png), 0, 0, MAP_SIZE_PX).restore();
  for (const text of texts) drawText(pdf, text);
  pdf.restore();

  const legendLeft = left + shownWidth * POINTS_PER_PX + 10;
  const bar = { lengthKm: scale.lengthKm, width: scale.widthPx * POINTS_PER_PX };
  drawLegend(pdf, caption, bar, { left: legendLeft, top: top + 5, width: left + width - legendLeft });
  caption.footnotes.forEach((text, i) => {
    const y = top + shownHeight * POINTS_PER_PX + 3 + 10 * i;
    inType(pdf, TYPES.small).text(text, left, y, { width, height: 9, ellipsis: true });
  });
  // What follows starts a page of its own.
  pdf.y = Infinity;
}

function drawText(pdf: Pdf, { text, x, baselineY, style }: PrintedText): void {
  const colour = style.light === undefined ? COLOURS.ink : COLOURS.grey;
  inType(pdf, { font: style.bold ? 'sansBold' : 'sans', size: style.sizePx, colour });
  const start = x - ALIGNMENTS[style.align ?? 'left'] * pdf.widthOfString(text);
  const options = { lineBreak: false, baseline: 'alphabetic' } as const;
  if (style.halo) {
    pdf.save().lineWidth(4.5).lineJoin('round').strokeColor('white');
    pdf.text(text, start, baselineY, { ...options, stroke: true, fill: false }).restore();
  }
  pdf.text(text, start, baselineY, options);
}
