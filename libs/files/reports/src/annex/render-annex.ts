import { buffer } from 'node:stream/consumers';
import { FONT_NAMES, fontPath } from '../map/fonts';
import type { Annex } from './annex';
import { drawBlocks, drawSection } from './pdf/draw-blocks';
import { COLOURS, PAGE, type Pdf, TYPES, type Type, drawRule, inType } from './pdf/page';
import { areaSection, changeSection, mapSection, warningsSection } from './sections/area';
import { contourSection } from './sections/contour';
import { methodSection } from './sections/method';
import { type Opening, openingOf } from './sections/opening';
import { recordSection } from './sections/record';
import { stationSection } from './sections/station';
import { interferersSection, municipalitiesSection } from './sections/tables';

/** In the order printed. One that has nothing to say is left out. */
const SECTIONS = [
  areaSection,
  stationSection,
  warningsSection,
  mapSection,
  changeSection,
  municipalitiesSection,
  interferersSection,
  methodSection,
  recordSection,
  contourSection,
];

/** The annex to a decision, as a PDF file. */
export async function renderAnnex(annex: Annex): Promise<Uint8Array> {
  const opening = openingOf(annex);
  const pdf = await newDocument(annex, `${opening.subject} ${opening.station}`);

  drawHead(pdf, opening);
  drawBlocks(pdf, opening.blocks);
  SECTIONS.flatMap((section) => section(annex) ?? []).forEach((section, i) => drawSection(pdf, i + 1, section));
  drawFooters(pdf, opening);
  for (const { name, bytes } of Object.values(annex.attachments)) pdf.file(Buffer.from(bytes), { name });

  pdf.end();
  return buffer(pdf);
}

async function newDocument({ language, summary }: Annex, title: string): Promise<Pdf> {
  const { default: PdfDocument } = await import('pdfkit');
  const pdf = new PdfDocument({
    size: 'A4',
    margins: { left: PAGE.left, right: PAGE.left, top: PAGE.top, bottom: PAGE.height - PAGE.bottom - 1 },
    bufferPages: true,
    lang: language,
    displayTitle: true,
    info: {
      Title: title,
      Creator: `Doseg ${summary.version}`,
      Keywords: summary.hashes.inputs,
      CreationDate: new Date(0),
    },
  });
  // PDFKit needs a date to make the file's id, but writes only what it can enumerate. An annex has no date of its own.
  Object.defineProperty(pdf.info, 'CreationDate', { enumerable: false });
  for (const font of FONT_NAMES) pdf.registerFont(font, fontPath(font));
  return pdf;
}

function drawHead(pdf: Pdf, { kind, reference, subject, station }: Opening): void {
  const line = (text: string, type: Type, gapBelow: number, characterSpacing = 0): void => {
    inType(pdf, type).text(text, PAGE.left, pdf.y, { width: PAGE.width, align: 'center', characterSpacing });
    pdf.y += gapBelow;
  };
  line(kind, { font: 'serifBold', size: 14 }, 3, 2);
  line(reference, { font: 'serif', size: 10.5 }, 9);
  drawRule(pdf, PAGE.left, pdf.y, PAGE.width, COLOURS.ink);
  pdf.y += 11;
  line(subject, { font: 'serif', size: 12 }, 2);
  line(station, { font: 'serifBold', size: 16 }, 12);
}

function drawFooters(pdf: Pdf, { footer, pageLabel }: Opening): void {
  const pages = pdf.bufferedPageRange().count;
  const y = PAGE.bottom + 22;
  for (let page = 0; page < pages; page++) {
    pdf.switchToPage(page);
    drawRule(pdf, PAGE.left, y - 5, PAGE.width);
    // With a height, text below the margin starts no new page.
    inType(pdf, TYPES.small).text(footer, PAGE.left, y, { width: PAGE.width - 80, height: 9, ellipsis: true });
    pdf.text(pageLabel(page + 1, pages), PAGE.left, y, { width: PAGE.width, height: 9, align: 'right' });
  }
}
