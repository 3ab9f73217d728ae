import { LEVEL_LIGHT, MAP_COLOURS, cssColour, litColour } from '@doseg/map-style';
import type { Caption, LegendEntry } from '../map/caption';
import { SEA_LIGHT } from '../map/paint-ground';
import { PENS } from '../map/symbols';
import { COLOURS, type Pdf, TYPES, type Type, inType } from './page';

const SYMBOL = { width: 17, height: 10 };
const INDENT = SYMBOL.width + 6;

/** The legend and the scale bar, in a column beside a map. */
export function drawLegend(
  pdf: Pdf,
  { verdicts, signs }: Caption,
  bar: { lengthKm: number; width: number },
  { left, top, width }: { left: number; top: number; width: number },
): void {
  const drawEntry = ({ symbol, label, figures = [] }: LegendEntry, type: Type): void => {
    const y = pdf.y;
    drawSymbol(pdf, symbol, left, y);
    inType(pdf, type).text(label, left + INDENT, y, { width: width - INDENT });
    for (const figure of figures) inType(pdf, TYPES.value).text(figure, { width: width - INDENT });
    pdf.y += 7;
  };
  pdf.y = top;
  for (const entry of verdicts) drawEntry(entry, { ...TYPES.value, font: 'sansBold' });
  pdf.y += 6;
  for (const entry of signs) drawEntry(entry, TYPES.value);

  const y = pdf.y + 24;
  pdf.rect(left, y, bar.width / 2, 4).fill(COLOURS.ink);
  pdf.rect(left, y, bar.width, 4).lineWidth(0.5).stroke(COLOURS.ink);
  inType(pdf, TYPES.value).text('0', left, y - 12, { lineBreak: false });
  pdf.text(`${bar.lengthKm} km`, left, y - 12, { width: bar.width, align: 'right' });
}

function drawSymbol(pdf: Pdf, symbol: LegendEntry['symbol'], x: number, y: number): void {
  const { width, height } = SYMBOL;
  const middle = x + width / 2;
  pdf.save().lineWidth(0.5);
  if (typeof symbol === 'string') {
    pdf.polygon([middle, y], [middle + 5, y + 9], [middle - 5, y + 9]);
    if (symbol === 'site') pdf.fill(COLOURS.ink);
    else pdf.lineWidth(1.1).stroke(COLOURS.ink);
  } else if ('line' in symbol) {
    const { widthPx, opacity } = PENS[symbol.line];
    pdf.moveTo(x, y + height / 2).lineTo(x + width, y + height / 2);
    pdf
      .lineWidth(widthPx / 2)
      .strokeOpacity(opacity)
      .stroke(COLOURS.ink);
  } else {
    const colour = litColour(MAP_COLOURS[symbol.colour], symbol.colour === 'sea' ? SEA_LIGHT : LEVEL_LIGHT);
    pdf.rect(x, y, width, height).fillAndStroke(cssColour(colour), COLOURS.ink);
  }
  pdf.restore();
}
