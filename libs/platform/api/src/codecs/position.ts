import { STATION_RANGES } from '@doseg/act';
import { numberIn, required, validated } from '@doseg/fault';
import type { Position } from '@doseg/grid';
import * as v from 'valibot';

const position = v.object({
  latitude: numberIn(STATION_RANGES.latitude),
  longitude: numberIn(STATION_RANGES.longitude),
});

export function positionFromMessage(message: Position | undefined, field: string): Position {
  return validated(position, required(message, field), field);
}
