import {
  type Replacement,
  STATION_FIELDS,
  type Station,
  type StationChanges,
  type StationField,
  fieldsOfBand,
  validStation,
  valueOf,
} from '@doseg/act';
import { invalidInput, required } from '@doseg/fault';
import { ModulationCase, Period, Reception, type Station as StationMessage } from '@doseg/proto/type/v1/station';
import { quoted } from '@doseg/text';
import { enumCodec } from './enum-codec';
import { emptyFieldsOf, withEmptyFields, withoutEmptyFields } from './later-fields';

export const receptionCodec = enumCodec('Reception', { stereo: Reception.STEREO, mono: Reception.MONO });
export const periodCodec = enumCodec('Period', { day: Period.DAY, night: Period.NIGHT });
export const modulationCaseCodec = enumCodec('ModulationCase', {
  A: ModulationCase.A,
  B: ModulationCase.B,
  C: ModulationCase.C,
  D: ModulationCase.D,
});

export function stationToMessage(station: Station): StationMessage {
  const { id, name, country, latitude, longitude, frequencyHz, minFieldDbuvm, decision, assumed } = station;
  const [attenuationDb, band] = [[...station.attenuationDb], bandToMessage(station)];
  return { id, name, country, latitude, longitude, frequencyHz, minFieldDbuvm, decision, assumed, attenuationDb, band };
}

function bandToMessage(station: Station): StationMessage['band'] {
  if (station.band === 'fm') {
    const { erpKw, antennaHeightM, siteAltitudeM } = station;
    const effectiveHeightsM = [...station.effectiveHeightsM];
    const reception = receptionCodec.encode(station.reception);
    const reference = station.referenceDbuvm === undefined ? undefined : { dbuvm: station.referenceDbuvm };
    return { $case: 'fm', value: { erpKw, antennaHeightM, siteAltitudeM, effectiveHeightsM, reception, reference } };
  }
  const { emrpKw, mastHeightM, syncGroup } = station;
  const modulationCase = modulationCaseCodec.encode(station.modulationCase);
  const period = periodCodec.encode(station.period);
  const night = station.night && { ...station.night, attenuationDb: [...station.night.attenuationDb] };
  return { $case: 'mf', value: { emrpKw, mastHeightM, syncGroup, modulationCase, period, night } };
}

/** Validates a station of a request. `field` names its place there. */
export function stationFromMessage(message: StationMessage | undefined, field: string): Station {
  const { id, band } = required(message, field);
  const place = id === '' ? field : `${field} (${id})`;
  if (band === undefined) throw invalidInput(`${place}: one of fm and mf is required.`);
  return validStation(valuesOf(required(message, field)), place);
}

export function replacementToMessage({ station, emptied = [] }: Replacement): StationMessage {
  return withEmptyFields(stationToMessage(station), emptied);
}

/** Validates a station that is to stand in place of a stored one. */
export function replacementFromMessage(message: StationMessage | undefined, field: string): Replacement {
  const [station, emptied] = [stationFromMessage(message, field), emptyFieldsOf(required(message, field))];
  return emptied.length > 0 ? { station, emptied } : { station };
}

/** The named fields of a station of a request. Their values are validated once they are part of a whole station. */
export function changesFromMessage(message: StationMessage, fields: readonly string[], place: string): StationChanges {
  const band = message.band?.$case;
  const known: readonly string[] = band ? fieldsOfBand(band) : fieldsOfBand('fm').filter((one) => !STATION_FIELDS[one]);
  const unknown = fields.find((field) => !known.includes(field));
  if (unknown !== undefined) {
    const kind = band ? `an ${band.toUpperCase()} station` : 'a station with neither fm nor mf';
    throw invalidInput(`${place}: ${quoted(unknown)} is not a field of ${kind}. It has ${known.join(', ')}.`);
  }
  const values = valuesOf(message);
  const entries = (fields as StationField[]).map((field) => [field, valueOf(values, field)] as const);
  return { ...(band && { band }), ...Object.fromEntries(entries) };
}

function valuesOf(message: StationMessage): object {
  const { band, ...common } = withoutEmptyFields(message);
  if (band === undefined) return common;
  const named =
    band.$case === 'fm'
      ? { reception: receptionCodec.decode(band.value.reception), referenceDbuvm: band.value.reference?.dbuvm }
      : {
          modulationCase: modulationCaseCodec.decode(band.value.modulationCase),
          period: periodCodec.decode(band.value.period),
        };
  return { band: band.$case, ...common, ...band.value, ...named };
}
