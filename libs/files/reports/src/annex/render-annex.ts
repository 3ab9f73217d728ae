import { renderDocument } from '../pdf/document';
import type { Annex } from './annex';
import { areaSection, mapSection, warningsSection } from './sections/area';
import { changeMapSection, changeSection } from './sections/change';
import { adoptedContourSection, contourSection } from './sections/contour';
import { interferersSection } from './sections/interferers';
import { methodSection } from './sections/method';
import { municipalitiesSection } from './sections/municipalities';
import { openingOf } from './sections/opening';
import { recordSection } from './sections/record';
import { settlementsSection } from './sections/settlements';
import { stationSection } from './sections/station';

/** In the order printed. One that has nothing to say is left out. */
const SECTIONS = [
  areaSection,
  changeSection,
  stationSection,
  warningsSection,
  mapSection,
  changeMapSection,
  municipalitiesSection,
  settlementsSection,
  interferersSection,
  methodSection,
  recordSection,
  contourSection,
];

/** Doseg did not compute an adopted area, so it has no warnings, interferers or method to give. */
const SECTIONS_IF_ADOPTED = [
  areaSection,
  stationSection,
  mapSection,
  municipalitiesSection,
  settlementsSection,
  recordSection,
  adoptedContourSection,
];

/** The annex to a decision, as a PDF file. */
export function renderAnnex(annex: Annex): Promise<Uint8Array> {
  const { language, summary, legal, attachments } = annex;
  return renderDocument({
    language,
    version: summary.version,
    keywords: summary.hashes.inputs,
    opening: openingOf(annex),
    sections: (legal.adopted ? SECTIONS_IF_ADOPTED : SECTIONS).flatMap((section) => section(annex) ?? []),
    attachments: Object.values<Annex['attachments']['summary'] | undefined>(attachments).flatMap((file) => file ?? []),
  });
}
