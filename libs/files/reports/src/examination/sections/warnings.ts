import { warningFromMessage } from '@doseg/api';
import { type Language, inLanguage, warningText } from '@doseg/language';
import { type Section, paragraph } from '../../pdf/blocks';
import type { Examination, Fits } from '../examination';

const WORDS = {
  title: { en: 'Warnings', sl: 'Opozorila' },
  none: { en: 'The calculation gave no warnings.', sl: 'Pri izračunu ni bilo opozoril.' },
  fitted: { en: 'With the fitted pattern of', sl: 'S prilagojenim diagramom postaje' },
  moved: {
    en: (from: number, to: number) =>
      `The register went from entry ${from} to ${to} during this examination, so a fitted pattern may rest on a later state than the other figures.`,
    sl: (from: number, to: number) =>
      `Register se je med preizkusom spremenil od vpisa št. ${from} do št. ${to}, zato prilagojeni diagram morda temelji na poznejšem stanju kot drugi podatki.`,
  },
};

export function warningsSection({ proposals, totals, head }: Examination, fits: Fits, language: Language): Section {
  const words = inLanguage(WORDS, language);
  const ofAreas = proposals.flatMap(({ station, outcome }) =>
    (outcome?.summary.warnings ?? []).map(
      (warning) => (proposals.length > 1 ? `${station.id}: ` : '') + warningText(warning, language),
    ),
  );
  const ofFits = proposals.flatMap(({ station, outcome }) => {
    const fit = fits.patterns.get(station.id);
    // A fit repeats the what-if's warnings, and its own section says when nothing useful is left.
    const said = new Set([
      'nothing-useful',
      ...[...totals.warnings, ...(outcome?.summary.warnings ?? [])].map(({ code }) => code),
    ]);
    return (typeof fit === 'object' ? fit.warnings : [])
      .filter(({ code }) => !said.has(code))
      .map((warning) => `${words.fitted} ${station.id}: ${warningText(warningFromMessage(warning), language)}`);
  });
  const moved = fits.patterns.size > 0 && fits.sequence !== head.sequence;
  const items = new Set([
    ...(moved ? [words.moved(head.sequence, fits.sequence)] : []),
    ...ofAreas,
    ...totals.warnings.map((warning) => warningText(warningFromMessage(warning), language)),
    ...ofFits,
  ]);
  return { title: words.title, blocks: [items.size > 0 ? { kind: 'list', items: [...items] } : paragraph(words.none)] };
}
