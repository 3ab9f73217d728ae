import type { FoundPlaces, NamedPlace, PlaceReception, ReceivedStation } from '@doseg/act';
import { required } from '@doseg/fault';
import type * as messages from '@doseg/proto/registry/v1/reception';
import { PlaceStanding } from '@doseg/proto/registry/v1/reception';
import { Band } from '@doseg/proto/registry/v1/registry';
import { enumCodec } from './enum-codec';

const standingCodec = enumCodec('PlaceStanding', {
  unknown: PlaceStanding.UNSPECIFIED,
  judged: PlaceStanding.JUDGED,
  'outside-territory': PlaceStanding.OUTSIDE_TERRITORY,
  'without-terrain': PlaceStanding.WITHOUT_TERRAIN,
});

export function foundPlacesToMessage({ places, suggestions, builtInTowns }: FoundPlaces): messages.FindPlacesResponse {
  const toMessage = ({ name, municipality, ...position }: NamedPlace): messages.NamedPlace => ({
    name,
    municipality: municipality ?? '',
    position,
  });
  return { places: places.map(toMessage), suggestions: suggestions.map(toMessage), builtInTowns };
}

export function foundPlacesFromMessage({
  places,
  suggestions,
  builtInTowns,
}: messages.FindPlacesResponse): FoundPlaces {
  const fromMessage = ({ name, municipality, position }: messages.NamedPlace): NamedPlace => ({
    name,
    municipality: municipality || null,
    ...required(position, 'position'),
  });
  return { places: places.map(fromMessage), suggestions: suggestions.map(fromMessage), builtInTowns };
}

export function receptionToMessage(reception: PlaceReception): messages.GetReceptionResponse {
  const { stations, interfered, municipality, notExamined, synthetic } = reception;
  return {
    stations: stations.map(receivedToMessage),
    interfered: interfered.map(receivedToMessage),
    municipality: municipality ?? '',
    notExamined: {
      ...notExamined,
      notCurrent: [...notExamined.notCurrent],
      place: standingCodec.encode(notExamined.place),
    },
    synthetic,
  };
}

export function receptionFromMessage(message: messages.GetReceptionResponse): PlaceReception {
  const notExamined = required(message.notExamined, 'not_examined');
  return {
    municipality: message.municipality || null,
    stations: message.stations.map(receivedFromMessage),
    interfered: message.interfered.map(receivedFromMessage),
    notExamined: { ...notExamined, place: standingCodec.decode(notExamined.place) ?? 'unknown' },
    synthetic: message.synthetic,
  };
}

function receivedToMessage({
  station,
  programme,
  band,
  interferer,
  ...rest
}: ReceivedStation): messages.ReceivedStation {
  return {
    ...rest,
    stationId: station,
    programme: programme ?? '',
    band: band === 'fm' ? Band.FM : Band.MF,
    interferer: interferer ? { ...interferer, stationId: interferer.station } : undefined,
  };
}

function receivedFromMessage({ stationId, interferer, ...rest }: messages.ReceivedStation): ReceivedStation {
  return {
    station: stationId,
    ...rest,
    programme: rest.programme || null,
    band: rest.band === Band.FM ? 'fm' : 'mf',
    interferer: interferer
      ? { station: interferer.stationId, name: interferer.name, frequencyHz: interferer.frequencyHz }
      : null,
  };
}
