import {
  type MfExplanation,
  type MfFieldExplanation,
  type MfStation,
  byId,
  mfMinimumDbuvm,
  mfVerdict,
  powerOf,
  powerSumDbuvm,
  usableDbuvm,
  verdictInWords,
} from '@doseg/act';
import { type MediumWaveClient, WaveClient } from '@doseg/api';
import { type Position, cellCentre, toPosition } from '@doseg/grid';
import { crossesAssumedLand } from '@doseg/mf';
import type { Case } from '../case';
import { placeCell, siteCell } from '../placement';
import { inputWarnings } from '../warnings';
import { countedInterferers, wantedSource } from './sources';
import { mfWarnings } from './warnings';

/** At 38 bytes each, these stay below gRPC's 4 MiB. Only many paths over a map of noise have more. */
const MOST_SECTIONS = 80_000;

/** Article 3 at the cell that holds a place, by the plain calculation. */
export async function explainMfPlace(
  judged: Case<MfStation>,
  place: Position,
  service: MediumWaveClient,
): Promise<MfExplanation> {
  const { dataset, wanted, method, call } = judged;
  await siteCell(judged, wanted);
  const cell = await placeCell(judged, place);
  const source = wantedSource(wanted);
  const counted = countedInterferers(judged);
  const all = await new WaveClient(service, dataset.id, method, call).explain([source, ...counted], cell);
  const [wantedField, ...fields] = withinSectionLimit(all);

  const wantedDbuvm = wantedField.fieldDbuvm;
  const minimumDbuvm = mfMinimumDbuvm(wanted, method);
  const nuisancesDbuvm = counted.map(({ offsetDb }, i) => fields[i].fieldDbuvm + offsetDb);
  const usable = usableDbuvm(minimumDbuvm, powerSumDbuvm(nuisancesDbuvm));
  const verdict = mfVerdict(wantedDbuvm, minimumDbuvm, usable);
  const interferers = counted.map(({ station: { id, name }, spacingKhz, protection }, i) => ({
    id,
    name,
    spacingKhz,
    relation: protection.relation,
    protectionRatioDb: protection.ratioDb,
    nuisanceDbuvm: nuisancesDbuvm[i],
    share: powerOf(nuisancesDbuvm[i] - usable),
    field: fields[i],
  }));
  const centre = cellCentre(dataset.grid, cell);
  return {
    station: wanted.id,
    band: 'mf',
    place: { ...toPosition(centre), ...centre },
    ...verdictInWords(verdict),
    wantedDbuvm,
    minimumDbuvm,
    marginDb: wantedDbuvm - usable,
    period: source.period,
    usableDbuvm: usable,
    minimumShare: powerOf(minimumDbuvm - usable),
    wanted: wantedField,
    interferers: interferers.sort((a, b) => b.nuisanceDbuvm - a.nuisanceDbuvm || byId(a, b)),
    warnings: [...mfWarnings(judged, counted, all.some(crossesAssumedLand)), ...inputWarnings(judged)],
  };
}

function withinSectionLimit(fields: readonly MfFieldExplanation[]): MfFieldExplanation[] {
  let sectionsLeft = MOST_SECTIONS;
  return fields.map((field) => {
    const { groundWave } = field;
    if (groundWave && groundWave.sectionCount > sectionsLeft)
      return { ...field, groundWave: { ...groundWave, sections: [] } };
    sectionsLeft -= groundWave?.sectionCount ?? 0;
    return field;
  });
}
