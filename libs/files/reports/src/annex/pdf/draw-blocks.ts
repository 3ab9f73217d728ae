import { MAP_SIZE_PX } from '../../map/layout';
import type { Block, Fact, PatternPlot, Section } from '../blocks';
import { COLOURS, PAGE, type Pdf, TYPES, type Type, drawRule, inType, makeRoom } from './page';
import { PLOT_SIZE, drawPattern } from './pattern-plot';
import { drawFacts, drawTable } from './table';

const MAP_HEIGHT = (PAGE.width * MAP_SIZE_PX.height) / MAP_SIZE_PX.width;
const GAP = 6;
/** A heading keeps at least this much of what follows it on its page. */
const KEPT_HEIGHT = 56;

export function drawSection(pdf: Pdf, number: number, { title, blocks }: Section): void {
  const heading = `${number}.  ${title}`;
  pdf.y += 8;
  makeRoom(pdf, 24 + Math.max(KEPT_HEIGHT, unbrokenHeight(blocks[0])));
  pdf.outline.addItem(heading);
  inType(pdf, TYPES.heading).text(heading, PAGE.left, pdf.y, { width: PAGE.width });
  drawRule(pdf, PAGE.left, pdf.y + 2, PAGE.width, COLOURS.accent);
  pdf.y += GAP + 1;
  drawBlocks(pdf, blocks);
}

export function drawBlocks(pdf: Pdf, blocks: readonly Block[]): void {
  for (const block of blocks) {
    makeRoom(pdf, unbrokenHeight(block));
    drawBlock(pdf, block);
    pdf.y += block.kind === 'subheading' ? 3 : GAP;
  }
}

function unbrokenHeight(block: Block): number {
  if (block.kind === 'map') return MAP_HEIGHT;
  if (block.kind === 'facts' && block.plot) return PLOT_SIZE.height;
  return block.kind === 'subheading' ? KEPT_HEIGHT + 16 : 0;
}

function drawBlock(pdf: Pdf, block: Block): void {
  if ('text' in block) {
    if (block.kind === 'notice') drawNotice(pdf, block.text);
    else drawText(pdf, block.text, TYPES[block.kind]);
  } else if (block.kind === 'list') block.items.forEach((item, i) => drawItem(pdf, `(${i + 1})`, item));
  else if (block.kind === 'table') drawTable(pdf, block);
  else if (block.kind === 'map') drawMap(pdf, block.png);
  else if (block.kind === 'hashes') drawFacts(pdf, block.facts, [PAGE.width - 297, 297], TYPES.hash);
  else if (block.plot) drawFactsBesidePlot(pdf, block.facts, block.plot);
  else drawFacts(pdf, block.facts, [215, PAGE.width - 215], TYPES.value);
}

function drawMap(pdf: Pdf, png: Uint8Array): void {
  const top = pdf.y;
  pdf.image(Buffer.from(png), PAGE.left, top, { width: PAGE.width });
  pdf.y = top + MAP_HEIGHT;
}

/** A paragraph is never split between pages. */
function drawText(pdf: Pdf, text: string, type: Type, indent = 0, drawMark?: () => void): void {
  const options = { width: PAGE.width - indent, lineGap: 1.6 };
  const bound = bindUnits(text);
  makeRoom(pdf, inType(pdf, type).heightOfString(bound, options));
  const top = pdf.y;
  inType(pdf, type);
  drawMark?.();
  pdf.text(bound, PAGE.left + indent, top, options);
}

/** Keeps a number on one line with its unit. */
function bindUnits(text: string): string {
  return text.replace(/(?<=\d) (?=%|×|k?m\b|dB)|(?<=×|št\.|no\.) /g, '\u00a0');
}

function drawItem(pdf: Pdf, mark: string, text: string): void {
  drawText(pdf, text, TYPES.paragraph, 20, () => pdf.text(mark, PAGE.left, pdf.y, { lineBreak: false }));
  pdf.y += 3;
}

function drawNotice(pdf: Pdf, text: string): void {
  const options = { width: PAGE.width - 16, align: 'center' } as const;
  const [top, height] = [pdf.y, inType(pdf, TYPES.subheading).heightOfString(text, options) + 10];
  pdf.rect(PAGE.left, top, PAGE.width, height).lineWidth(0.8).fillAndStroke(COLOURS.fill, COLOURS.ink);
  inType(pdf, TYPES.subheading).text(text, PAGE.left + 8, top + 5, options);
  pdf.y = top + height + 2;
}

function drawFactsBesidePlot(pdf: Pdf, facts: readonly Fact[], plot: PatternPlot): void {
  const [page, top] = [pdf.page, pdf.y];
  drawPattern(pdf, plot, PAGE.left + PAGE.width - PLOT_SIZE.width, top);
  pdf.y = top;
  drawFacts(pdf, facts, [120, PAGE.width - PLOT_SIZE.width - 130], TYPES.value);
  if (pdf.page === page) pdf.y = Math.max(pdf.y, top + PLOT_SIZE.height - GAP);
}
