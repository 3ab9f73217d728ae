import type { Block, Fact, NameGroup, PatternPlot } from './blocks';
import { COLOURS, PAGE, type Pdf, TYPES, type Type, drawRule, inType, makeRoom } from './page';
import { PLOT_SIZE, drawPattern } from './pattern-plot';
import { drawFacts, drawTable } from './table';

const GAP = 6;
/** A heading keeps at least this much of what follows it on its page. */
const KEPT_HEIGHT = 56;
const FACT_HEIGHT = 15;

export function drawSection(pdf: Pdf, heading: string, blocks: readonly Block[]): void {
  pdf.y += 8;
  const introduced = blocks[0].kind === 'paragraph' && blocks.length > 1 ? unbrokenHeight(blocks[1]) : 0;
  makeRoom(pdf, 24 + Math.max(KEPT_HEIGHT + introduced, unbrokenHeight(blocks[0])));
  drawHeading(pdf, heading, PAGE);
  pdf.y += 2;
  drawBlocks(pdf, blocks);
}

export function drawHeading(pdf: Pdf, heading: string, { left, width }: { left: number; width: number }): void {
  pdf.outline.addItem(heading);
  inType(pdf, TYPES.heading).text(heading, left, pdf.y, { width, height: 15, ellipsis: true });
  drawRule(pdf, left, pdf.y + 2, width, COLOURS.accent);
  pdf.y += 5;
}

export function drawBlocks(pdf: Pdf, blocks: readonly Block[]): void {
  for (const [i, block] of blocks.entries()) {
    const next = block.kind === 'subheading' ? blocks.at(i + 1) : undefined;
    makeRoom(pdf, Math.max(unbrokenHeight(block), next ? 16 + unbrokenHeight(next) : 0));
    drawBlock(pdf, block);
    pdf.y += block.kind === 'subheading' ? 3 : GAP;
  }
}

function unbrokenHeight(block: Block): number {
  if (block.kind === 'facts') return Math.max(block.plot ? PLOT_SIZE.height : 0, FACT_HEIGHT * block.facts.length);
  return block.kind === 'subheading' ? KEPT_HEIGHT + 16 : 0;
}

function drawBlock(pdf: Pdf, block: Block): void {
  if ('text' in block) {
    if (block.kind === 'notice') drawNotice(pdf, block.text);
    else drawText(pdf, block.text, TYPES[block.kind]);
  } else if (block.kind === 'list') block.items.forEach((item, i) => drawItem(pdf, `(${i + 1})`, item));
  else if (block.kind === 'table') drawTable(pdf, block);
  else if (block.kind === 'names') for (const group of block.groups) drawNames(pdf, group);
  else if (block.kind === 'hashes') drawFacts(pdf, block.facts, [PAGE.width - 297, 297], TYPES.hash);
  else if (block.plot) drawFactsBesidePlot(pdf, block.facts, block.plot);
  else drawFacts(pdf, block.facts, [215, PAGE.width - 215], TYPES.value);
}

/** A long group runs on over pages. */
function drawNames(pdf: Pdf, { heading, names }: NameGroup): void {
  const options = { width: PAGE.width, lineGap: 0.8 };
  makeRoom(pdf, 20);
  pdf.x = PAGE.left;
  if (heading) inType(pdf, TYPES.strongCell).text(`${heading}: `, { ...options, continued: true });
  inType(pdf, TYPES.cell).text(names.join(', '), options);
  pdf.y += 2.5;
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
