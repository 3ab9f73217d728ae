import { mapAsDone } from '@doseg/concurrency';
import type { Evaluation } from '@doseg/evaluation';
import type { Language } from '@doseg/language';
import type { GroundSource } from '../../map/ground';
import type { PrintMap } from '../../map/print-map';
import { type MapSheet, planMap } from '../../map/sheet';
import type { Section } from '../../pdf/blocks';
import type { Examination, Proposal } from '../examination';
import { legalSheet } from './legal-sheet';
import { lossesSheet } from './losses-sheet';

export interface ExaminationMaps {
  readonly coverage: readonly Section[];
  /** Those of Article 70(3). */
  readonly legal: readonly Section[];
}

const MAPS_AT_ONCE = 2;

/** Each map as a section. `print` draws one, on another thread. */
export async function examinationMaps(
  examination: Examination,
  source: GroundSource,
  language: Language,
  print: (sheet: MapSheet) => Promise<PrintMap>,
): Promise<ExaminationMaps> {
  const sections = (plans: (() => Promise<MapSheet>)[]): Promise<Section[]> =>
    mapAsDone(plans, MAPS_AT_ONCE, async (plan) => {
      const sheet = await plan();
      return { title: sheet.caption.title, map: await print(sheet) };
    });
  const outcomes = examination.proposals.flatMap(({ outcome }) => outcome ?? []);
  const options = { language, legal: { status: 'draft' }, closeUp: true } as const;
  return {
    coverage: await sections(
      outcomes.map((outcome) => () => planMap(evaluationOf(examination, outcome), outcome.summary, source, options)),
    ),
    legal: await sections([
      ...outcomes.flatMap(({ legal, ...outcome }) =>
        legal ? () => legalSheet(examination, { ...outcome, legal }, source, language) : [],
      ),
      ...(examination.affected.length > 0 ? [() => lossesSheet(examination, source, language)] : []),
    ]),
  };
}

/** As much of one as a map shows. */
function evaluationOf(
  { proposals, stations, dataset, basis, version }: Examination,
  { summary, grid, verdicts, inputsHash, verdictsHash }: NonNullable<Proposal['outcome']>,
): Evaluation {
  const { parameters: wanted, minimumDbuvm, warnings, areaKm2, municipalities } = summary;
  const interferers = summary.interferers.flatMap(
    ({ id }) => proposals.find(({ station }) => station.id === id)?.station ?? stations.get(id) ?? [],
  );
  const cells = { grid, verdicts, wantedDbuvm: new Float32Array(), limiters: new Uint16Array() };
  const generalised = { ...summary.generalised, polygons: [] };
  return {
    ...{ dataset, version, inputsHash, verdictsHash },
    scenario: { datasetId: dataset.id, method: basis.method, wanted, interferers },
    judgement: { ...cells, minimumDbuvm, interferers: summary.interferers, warnings },
    area: { polygons: [], areaKm2, population: summary.population ?? undefined, generalised, municipalities },
  };
}
