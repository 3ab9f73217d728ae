import { buffer } from 'node:stream/consumers';
import type { Language, Translated } from '@doseg/language';
import { FONT_NAMES, fontPath } from '../map/fonts';
import type { Block, Section } from './blocks';
import { drawBlocks, drawSection } from './draw-blocks';
import { MAP_PAGE, drawMapPage } from './map-page';
import { COLOURS, PAGE, type Pdf, TYPES, type Type, drawRule, inType, makeRoom } from './page';

export interface Attachment {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** The head of the first page, and what repeats on every page. */
export interface Opening {
  readonly kind: string;
  readonly reference: string;
  readonly subject: string;
  readonly station: string;
  readonly blocks: readonly Block[];
  /** At the top of every page, so that no page can pass for what it is not. */
  readonly banner?: string;
  readonly footer: string;
}

export interface PdfDocument {
  readonly language: Language;
  /** The release of Doseg that computed what it says. */
  readonly version: string;
  readonly keywords: string;
  readonly opening: Opening;
  readonly sections: readonly Section[];
  readonly attachments: readonly Attachment[];
}

const PAGE_LABEL: Translated<(page: number, pages: number) => string> = {
  en: (page, pages) => `Page ${page} of ${pages}`,
  sl: (page, pages) => `Stran ${page} od ${pages}`,
};

export async function renderDocument(document: PdfDocument): Promise<Uint8Array> {
  const pdf = await newPdf(document);
  drawHead(pdf, document.opening);
  drawBlocks(pdf, document.opening.blocks);
  document.sections.forEach((section, i) => {
    const heading = `${i + 1}.  ${section.title}`;
    if (section.onHalfPage) makeRoom(pdf, (PAGE.bottom - PAGE.top) / 2);
    if ('map' in section) drawMapPage(pdf, heading, section.map);
    else drawSection(pdf, heading, section.blocks);
  });
  drawOnEveryPage(pdf, document);
  for (const { name, bytes } of document.attachments) pdf.file(Buffer.from(bytes), { name });

  pdf.end();
  return buffer(pdf);
}

async function newPdf({ language, version, keywords, opening }: PdfDocument): Promise<Pdf> {
  const { default: PdfKit } = await import('pdfkit');
  const pdf = new PdfKit({
    size: 'A4',
    margins: { left: PAGE.left, right: PAGE.left, top: PAGE.top, bottom: PAGE.height - PAGE.bottom - 1 },
    bufferPages: true,
    lang: language,
    displayTitle: true,
    info: {
      Title: `${opening.subject} ${opening.station}`,
      Creator: `Doseg ${version}`,
      Keywords: keywords,
      CreationDate: new Date(0),
    },
  });
  // PDFKit needs a date to make the file's id, but writes only what it can enumerate. A result has no date of its own.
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

function drawOnEveryPage(pdf: Pdf, { language, opening: { banner, footer } }: PdfDocument): void {
  const pages = pdf.bufferedPageRange().count;
  for (let page = 0; page < pages; page++) {
    pdf.switchToPage(page);
    const { left, width, top, bottom } = pdf.page.layout === 'landscape' ? MAP_PAGE : PAGE;
    // With a height, text beyond the margins starts no new page.
    if (banner) {
      pdf
        .rect(left, top - 28, width, 17)
        .lineWidth(0.8)
        .stroke(COLOURS.alert);
      inType(pdf, TYPES.banner).text(banner, left, top - 24.5, { width, height: 12, align: 'center' });
    }
    const y = bottom + 22;
    drawRule(pdf, left, y - 5, width);
    inType(pdf, TYPES.small).text(footer, left, y, { width: width - 80, height: 9, ellipsis: true });
    pdf.text(PAGE_LABEL[language](page + 1, pages), left, y, { width, height: 9, align: 'right' });
  }
}
