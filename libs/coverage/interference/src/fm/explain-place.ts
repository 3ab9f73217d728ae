import {
  type FmExplanation,
  type FmInterfererExplanation,
  type FmStation,
  byId,
  fmMarginDb,
  fmMinimumDbuvm,
  fmVerdict,
  sightOf,
  sightWarning,
  verdictInWords,
} from '@doseg/act';
import { FieldClient, type PropagationClient } from '@doseg/api';
import { invalidInput } from '@doseg/fault';
import { type Position, cellCentre, distanceOnGridKm, toGridPoint, toPosition, windowAround } from '@doseg/grid';
import { MAX_DISTANCE_KM } from '@doseg/p1546';
import type { Case } from '../case';
import { placeCell, siteCell } from '../placement';
import { inputWarnings } from '../warnings';
import { nuisanceSources, spacingKhz, wantedSource } from './sources';
import { figureWarnings, siteWarnings } from './warnings';

/** Article 4 at the cell that holds a place, by the plain calculation and with every interferer. */
export async function explainFmPlace(
  judged: Case<FmStation>,
  place: Position,
  propagation: PropagationClient,
): Promise<FmExplanation> {
  const { dataset, wanted, method, call } = judged;
  if (wanted.erpKw === 0)
    throw invalidInput(`Station ${wanted.id} has a power of 0 kW, so it has no field to explain.`);
  await siteCell(judged, wanted);
  const cell = await placeCell(judged, place);
  const centre = cellCentre(dataset.grid, cell);
  const inRange = judged.interferers.filter((other) => distanceOnGridKm(centre, toGridPoint(other)) <= MAX_DISTANCE_KM);
  const sources = nuisanceSources(judged, inRange);

  const client = new FieldClient(propagation, dataset.id, method.choices, call);
  const { groundM, fields } = await client.explain([wantedSource(judged), ...sources], cell);
  const [wantedField, ...interfererFields] = fields;
  const wantedDbuvm = wantedField.fieldDbuvm;
  const point = await client.points(wantedSource(judged), Int32Array.of(cell.column, cell.row));
  const sight = sightOf(point.linesOfSight[0], point.clearanceLossesDb[0]);

  const strongestById = new Map<string, FmInterfererExplanation>();
  const lacking = new Set(wantedField.h1Basis === 'terrain' ? [] : [wanted.id]);
  sources.forEach(({ station, timePercent, offsetDb }, i) => {
    const { id, name } = station;
    const field = interfererFields[i];
    const nuisanceDbuvm = field.fieldDbuvm + offsetDb;
    if (field.h1Basis !== 'terrain') lacking.add(id);
    if (nuisanceDbuvm <= (strongestById.get(id)?.nuisanceDbuvm ?? -Infinity)) return;
    const ratio = { spacingKhz: spacingKhz(wanted, station), protectionRatioDb: offsetDb, timePercent };
    strongestById.set(id, { id, name, ...ratio, nuisanceDbuvm, marginDb: wantedDbuvm - nuisanceDbuvm, field });
  });
  const interferers = [...strongestById.values()].sort((a, b) => b.nuisanceDbuvm - a.nuisanceDbuvm || byId(a, b));

  const stations = [wanted, ...inRange];
  const sites = (await client.sites(stations, windowAround(cell, 0))).map(({ terrainM }, i) => ({
    terrainM,
    terrainMissing: lacking.has(stations[i].id),
  }));
  const minimumDbuvm = fmMinimumDbuvm(wanted);
  const nuisanceDbuvm = interferers.at(0)?.nuisanceDbuvm ?? -Infinity;
  const verdict = fmVerdict(wantedDbuvm, minimumDbuvm, nuisanceDbuvm);
  return {
    station: wanted.id,
    band: 'fm',
    place: { ...toPosition(centre), ...centre },
    ...verdictInWords(verdict),
    wantedDbuvm,
    minimumDbuvm,
    marginDb: fmMarginDb(wantedDbuvm, minimumDbuvm, nuisanceDbuvm),
    groundM,
    wanted: wantedField,
    interferers,
    ...sight,
    warnings: [
      ...(sight.lossInLineOfSight ? [sightWarning(wanted.id, sight.clearanceLossDb)] : []),
      ...siteWarnings(stations, sites),
      ...figureWarnings(method),
      ...inputWarnings(judged),
    ],
  };
}
