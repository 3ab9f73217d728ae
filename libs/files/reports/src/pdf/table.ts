import type { Fact, Table } from './blocks';
import { COLOURS, PAGE, type Pdf, TYPES, type Type, drawRule, inType, makeRoom } from './page';

interface Cell {
  readonly text: string;
  readonly type: Type;
  readonly width: number;
  readonly right?: boolean;
}

const PADDING = { x: 2.5, y: 2.3 };
const GUTTER = 16;

function rowHeight(pdf: Pdf, cells: readonly Cell[]): number {
  const heights = cells.map(({ text, type, width }) =>
    inType(pdf, type).heightOfString(text || ' ', { width: width - 2 * PADDING.x }),
  );
  return Math.max(...heights) + 2 * PADDING.y;
}

/** Draws at the document's present height, and moves below the row. */
function drawRow(pdf: Pdf, cells: readonly Cell[], left: number, shaded = false): void {
  const [top, height] = [pdf.y, rowHeight(pdf, cells)];
  const rowWidth = cells.reduce((sum, { width }) => sum + width, 0);
  if (shaded) pdf.rect(left, top, rowWidth, height).fill(COLOURS.fill);
  let x = left;
  for (const { text, type, width, right } of cells) {
    const options = { width: width - 2 * PADDING.x, align: right ? 'right' : 'left' } as const;
    inType(pdf, type).text(text, x + PADDING.x, top + PADDING.y, options);
    x += width;
  }
  drawRule(pdf, left, top + height, rowWidth);
  pdf.y = top + height;
}

/** The headings repeat on every page, and a total never stands alone under them. */
export function drawTable(pdf: Pdf, { columns, rows, total, doubled }: Table): void {
  const width = doubled ? (PAGE.width - GUTTER) / 2 : PAGE.width;
  const perShare = width / columns.reduce((sum, { share }) => sum + share, 0);
  const cellsOf = (texts: readonly string[], type: Type): Cell[] =>
    columns.map(({ share, numeric }, i) => ({ text: texts[i], type, width: share * perShare, right: numeric }));
  const head = cellsOf(
    columns.map(({ heading }) => heading),
    TYPES.strongCell,
  );
  const body = [...rows.map((row) => cellsOf(row, TYPES.cell)), ...(total ? [cellsOf(total, TYPES.strongCell)] : [])];
  const heights = body.map((cells) => rowHeight(pdf, cells));
  const needed = (row: number): number => heights[row] + (total && row === rows.length - 1 ? heights[row + 1] : 0);

  let row = 0;
  const drawRun = (left: number, endRow: number): void => {
    drawRow(pdf, head, left, true);
    do drawRow(pdf, body[row++], left);
    while (row < endRow && pdf.y + needed(row) <= PAGE.bottom);
  };
  while (row < body.length) {
    makeRoom(pdf, rowHeight(pdf, head) + needed(row));
    const top = pdf.y;
    drawRun(PAGE.left, doubled ? Math.ceil((row + body.length) / 2) : body.length);
    if (doubled && row < body.length) {
      const bottom = pdf.y;
      pdf.y = top;
      drawRun(PAGE.left + width + GUTTER, body.length);
      pdf.y = Math.max(pdf.y, bottom);
    }
  }
}

export function drawFacts(pdf: Pdf, facts: readonly Fact[], widths: [number, number], valueType: Type): void {
  for (const [label, value] of facts) {
    const cells = [
      { text: label, type: TYPES.label, width: widths[0] },
      { text: value, type: valueType, width: widths[1] },
    ];
    makeRoom(pdf, rowHeight(pdf, cells));
    drawRow(pdf, cells, PAGE.left);
  }
}
