import { inflateArtifact } from '@doseg/evaluation';
import { toFault } from '@doseg/fault';
import { cellsOfPolygons, nestRings } from '@doseg/geodata';
import { quoted } from '@doseg/text';
import * as v from 'valibot';
import { MAX_DECISION_LENGTH, decisionNumber } from '../requests';
import { readArtifact, readEvaluation } from '../store/reads/evaluations';
import { type StationStatus, readStatus } from '../store/reads/stations';
import type { EvaluationDetail } from '../store/records';
import type { RegisterStore } from '../store/store';
import { obstacleToAdoption } from '../store/writes/adopt';
import { type PlacedArea, misplacement, strayFeature } from './far-area';
import type { IncomingArea } from './incoming-areas';
import type { Measuring } from './measure-area';
import { type PointText, crossingFaults, isWellFormed } from './shape-faults';

export interface Examiner extends Pick<Measuring, 'datasets'> {
  readonly store: RegisterStore;
  readonly pointText: PointText;
}

export interface SoundArea extends PlacedArea {
  readonly place: string;
  readonly decisionNumber: string;
  readonly evaluated: EvaluationDetail;
}

export interface Examined {
  /** All that is wrong with it, and not only the first. */
  readonly faults: string[];
  /** Present when there is no fault. */
  readonly sound?: SoundArea;
}

export async function examineArea({ store, datasets, pointText }: Examiner, area: IncomingArea): Promise<Examined> {
  const { stationId, features } = area;
  const [{ place }] = features;
  const faults = features.flatMap((feature) =>
    isWellFormed(feature)
      ? crossingFaults(feature, stationId, pointText)
      : `${feature.place}: it needs polygons whose rings are closed and have three points or more, in D96/TM.`,
  );
  const status = await store.read((db) => readStatus(db, stationId)).catch(asUnknown);
  if (typeof status === 'string') return { faults: [`${place}: ${status}`, ...faults] };

  const obstacle = obstacleToAdoption(status);
  if (obstacle) faults.unshift(`${place}: ${obstacle}`);
  const decision = decisionOf(area, status);
  if (status.state !== 'exempt') faults.push(...decision.faults);
  const { evaluation, record } = status;
  if (!evaluation || !features.every(isWellFormed)) return { faults };

  const { detail, basis } = await store.read((db) => readEvaluation(db, evaluation.id));
  const deflated = await store.read((db) => readArtifact(db, detail.artifacts.verdicts));
  const baseline = { grid: detail.grid, verdicts: await inflateArtifact(detail.artifacts.verdicts, deflated) };
  const polygons = features.flatMap((feature) => feature.polygons.flatMap((rings) => nestRings(rings, feature.place)));
  const placed = { polygons, baseline, cells: await cellsOfPolygons(datasets, basis.datasetId, polygons) };
  const misplaced = misplacement(record.station, placed);
  if (misplaced) faults.push(`${place}: ${misplaced}`);
  for (const feature of misplaced ? [] : features) {
    const stray = strayFeature(record.station, feature.polygons, baseline);
    if (stray) faults.push(`${feature.place}: ${stray}`);
  }
  if (faults.length > 0) return { faults };
  return { faults, sound: { ...placed, place, decisionNumber: decision.number, evaluated: detail } };
}

/** The sentence for a station that the register does not have. */
function asUnknown(error: unknown): string {
  const { code, message } = toFault(error);
  if (code === 'not-found') return message;
  throw error;
}

function decisionOf(
  { stationId, features }: IncomingArea,
  status: StationStatus,
): { number: string; faults: string[] } {
  const stating = features.filter((feature) => feature.decisionNumber !== '');
  const number = stating.at(0)?.decisionNumber ?? status.record.station.decision?.number ?? '';
  const faults = stating.flatMap(({ place, decisionNumber: own }) => {
    if (!v.is(decisionNumber, own))
      return `${place}: its decision number must be one line of at most ${MAX_DECISION_LENGTH} characters.`;
    if (own === number) return [];
    return `${place}: it gives ${stationId} the decision ${quoted(own)}, but ${stating[0].place} gives ${quoted(number)}.`;
  });
  if (number === '') {
    faults.push(
      `${features[0].place}: ${stationId} has no decision number, here or in the register. Enter it in the register, or name the field that has it.`,
    );
  }
  return { number, faults };
}
