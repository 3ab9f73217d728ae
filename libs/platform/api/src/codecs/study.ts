import type { StudyOption } from '@doseg/act';
import type { StudyOption as OptionMessage } from '@doseg/proto/registry/v1/study';
import { stationFromMessage, stationToMessage } from './station';

export function studyOptionToMessage({ label, stations }: StudyOption): OptionMessage {
  return { label, stations: stations.map(({ station, etag }) => ({ station: stationToMessage(station), etag })) };
}

/** Validates its stations. */
export function studyOptionFromMessage({ label, stations }: OptionMessage, index: number): StudyOption {
  return {
    label,
    stations: stations.map(({ station, etag }, i) => ({
      station: stationFromMessage(station, `options[${index}].stations[${i}]`),
      etag,
    })),
  };
}
