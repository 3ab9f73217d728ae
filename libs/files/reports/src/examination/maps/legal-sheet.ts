import { type Ring, toGridPoint } from '@doseg/grid';
import { type Language, inLanguage } from '@doseg/language';
import type { LegalChange } from '@doseg/proto/evaluator/v1/evaluator';
import { backdropAround } from '../../map/backdrop';
import { signsOf, sizedEntry } from '../../map/caption';
import type { GroundSource } from '../../map/ground';
import { type MapSheet, baseOf, inFrame } from '../../map/sheet';
import { cornersOfRings } from '../../map/view';
import type { Examination, Proposal } from '../examination';
import { NOTHING } from '../sections/figures';
import { WORDS, frameOf, plain } from './margins';

/** A changed station against its legal area. */
export async function legalSheet(
  examination: Examination,
  { summary, grid, verdicts, legal }: NonNullable<Proposal['outcome']> & { readonly legal: LegalChange },
  source: GroundSource,
  language: Language,
): Promise<MapSheet> {
  const words = inLanguage(WORDS, language);
  const { dataset } = examination;
  const station = summary.parameters;
  const rings = (hash?: string): Ring[] => examination.polygons(hash).flat();
  const [givenUp, outside] = [rings(legal.artifacts?.givenUp), rings(legal.artifacts?.outside)];
  // The outline of a computed area follows the cells, and would only blacken them.
  const outline = legal.determination?.adopted ? rings(legal.artifacts?.area) : [];
  const points = [toGridPoint(station), ...cornersOfRings([...givenUp, ...outline])];
  const { shown, ...base } = baseOf(
    await backdropAround({ grid, verdicts }, points, dataset, source, true),
    dataset,
    outline,
  );
  const insideKm2 = summary.areaKm2 - (legal.outside?.areaKm2 ?? 0);
  return {
    ...base,
    verdicts: { grid, values: verdicts },
    covered: 'kept',
    regions: [
      { colour: 'lost', rings: givenUp },
      { colour: 'gained', rings: outside },
    ],
    sites: inFrame(base.view, [{ ...toGridPoint(station), name: station.name }], 1),
    interferers: [],
    caption: {
      ...frameOf(examination, [station], shown, language),
      title: `${words.legalTitle}: ${station.name || station.id}`,
      verdicts: [
        sizedEntry('gained', words.outside, legal.outside ?? NOTHING, language),
        sizedEntry('lost', words.givenUp, legal.givenUp ?? NOTHING, language),
        sizedEntry('kept', words.inside, { areaKm2: insideKm2 }, language),
      ],
      signs: [
        ...(['interfered', 'weak', 'notJudged'] as const).map((colour) => plain(colour, words[colour])),
        ...signsOf(shown, language, { contour: words.adoptedOutline }),
      ],
    },
  };
}
