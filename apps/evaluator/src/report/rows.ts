import { type Station, countryOf, slovenianDate } from '@doseg/act';
import { stationFromMessage } from '@doseg/api';
import { stateCodec, validityCodec } from '@doseg/evaluation';
import type { ReportRow } from '@doseg/proto/evaluator/v1/report';
import type { StationStatus } from '@doseg/proto/registry/v1/records';
import type { Extent } from '../proposals/extent';

export interface Setting {
  readonly territory: Extent | undefined;
  readonly synthetic: boolean;
}

export function rowOf(status: StationStatus, { territory, synthetic }: Setting): ReportRow {
  const { record, evaluation, determination, difference } = status;
  const state = stateCodec.decode(status.state) ?? 'unknown';
  const isEvaluated = state !== 'exempt';
  const legal = determination?.evaluation;
  const withoutLegalArea = isEvaluated ? 'none' : undefined;
  return {
    ...parametersOf(stationFromMessage(record?.station, 'record.station')),
    validity: validityCodec.decode(record?.validity ?? 0) ?? 'unknown',
    state,
    current: isEvaluated ? status.current : undefined,
    areaKm2: evaluation?.areaKm2,
    areaShare: shareOf(evaluation?.areaKm2, territory?.areaKm2),
    population: evaluation?.population,
    populationShare: shareOf(evaluation?.population, territory?.population),
    evaluatedOn: evaluation?.time && slovenianDate(evaluation.time),
    evaluationId: evaluation?.id,
    legalState: determination ? (determination.adopted ? 'adopted' : 'determined') : withoutLegalArea,
    legalAreaKm2: legal?.areaKm2,
    legalAreaShare: shareOf(legal?.areaKm2, territory?.areaKm2),
    legalPopulation: legal?.population,
    legalPopulationShare: shareOf(legal?.population, territory?.population),
    legalDecision: determination?.decisionNumber,
    legalBasis: determination?.legalBasis,
    determinedOn: determination?.time && slovenianDate(determination.time),
    determinationId: determination?.id,
    departs: difference?.departs,
    lostKm2: difference?.lost?.areaKm2,
    lostPopulation: difference?.lost?.population,
    gainedKm2: difference?.gained?.areaKm2,
    gainedPopulation: difference?.gained?.population,
    synthetic,
  };
}

function parametersOf(station: Station): Omit<ReportRow, 'validity' | 'state' | 'synthetic'> {
  const { id, name, band, frequencyHz, latitude, longitude, decision = {}, assumed } = station;
  const { number, holder, programme, validFrom, validUntil } = decision;
  return {
    ...{ station: id, name: name || undefined, country: countryOf(station), band, latitude, longitude, assumed },
    ...(station.band === 'fm'
      ? { frequencyMhz: frequencyHz / 1e6, erpKw: station.erpKw, antennaHeightM: station.antennaHeightM }
      : { frequencyKhz: frequencyHz / 1e3, emrpKw: station.emrpKw }),
    ...{ decision: number, holder, programme, validFrom, validUntil },
  };
}

/** A legal area from an earlier dataset can hold more than the territory now has. */
function shareOf(part: number | undefined, whole: number | undefined): number | undefined {
  return part === undefined || !whole ? undefined : Number(Math.min(1, part / whole).toFixed(6));
}
