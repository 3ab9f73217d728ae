import type { Region } from '@doseg/act';
import type { Annex } from '../annex/annex';
import { interferersAttachment, settlementsAttachment } from '../annex/attachments';
import { changeBetween } from '../census/change';
import { peopleOfTerritory } from '../census/people';
import { coveredSettlements } from '../census/settlements';
import type { PrintMap } from '../map/print-map';
import { type MapOptions, planMap } from '../map/sheet';
import type { Attachment } from '../pdf/document';
import type { Encoding } from './encoders';
import type { FileName } from './file-names';

/** Gathers what the annex says, and has it set on another thread. `encode` makes the files that it attaches. */
export async function encodeAnnex(
  encoding: Encoding,
  encode: (name: FileName) => Uint8Array | Promise<Uint8Array>,
): Promise<Uint8Array> {
  const { evaluation, summary, language, legal, datasets } = encoding;
  const { dataset, judgement, area, scenario } = evaluation;
  const attachment = async (name: FileName): Promise<Attachment> => ({ name, bytes: await encode(name) });
  const [map, change, settlements, territoryPopulation, vertices, stations, summaryFile] = await Promise.all([
    printedMap(encoding, { contour: true }),
    changeOf(encoding),
    coveredSettlements(datasets, dataset, judgement),
    peopleOfTerritory(datasets, dataset),
    attachment(legal.adopted ? 'coverage.csv' : 'generalised.csv'),
    attachment('stations.json'),
    attachment('summary.json'),
  ]);
  return encoding.run('annex', {
    language,
    summary,
    legal,
    interferers: scenario.interferers,
    contour: legal.adopted ? area.polygons : area.generalised.polygons,
    map,
    territoryPopulation,
    settlements,
    change,
    attachments: {
      vertices,
      settlements: settlementsAttachment(settlements),
      interferers: interferersAttachment(summary),
      stations,
      summary: summaryFile,
    },
  });
}

async function printedMap(encoding: Encoding, options: Partial<MapOptions>): Promise<PrintMap> {
  const { evaluation, summary, datasets, language, legal, run } = encoding;
  return run('printMap', await planMap(evaluation, summary, datasets, { language, legal, closeUp: true, ...options }));
}

/** Not the registry's departure, which for an adopted area leaves out what its baseline explains. */
async function changeOf(encoding: Encoding): Promise<Annex['change']> {
  const { evaluation, datasets, readEarlier } = encoding;
  if (!readEarlier) return undefined;
  const { grid, verdicts, ...earlier } = await readEarlier();
  const difference = await changeBetween(datasets, evaluation.dataset, { grid, verdicts }, evaluation.judgement);
  const extent = ({ areaKm2, population }: Region): Omit<Region, 'polygons'> => ({ areaKm2, population });
  const map = await printedMap(encoding, { difference });
  return { earlier, lost: extent(difference.lost), gained: extent(difference.gained), map };
}
