// What can be received at a place. reception.proto describes each field.
import type { Position } from '@doseg/grid';
import type { Band } from '../station/station';

export interface NamedPlace extends Position {
  readonly name: string;
  readonly municipality: string | null;
}

export interface FoundPlaces {
  readonly places: readonly NamedPlace[];
  readonly suggestions: readonly NamedPlace[];
  readonly builtInTowns: boolean;
}

export interface ReceivedStation {
  /** Its id. */
  readonly station: string;
  readonly name: string;
  readonly programme: string | null;
  readonly band: Band;
  readonly frequencyHz: number;
  readonly evaluated: boolean;
  readonly determined: boolean;
  readonly current: boolean;
  readonly assumed: boolean;
  readonly interferer: Pick<ReceivedStation, 'station' | 'name' | 'frequencyHz'> | null;
}

export interface NotExamined {
  readonly foreignStations: number;
  readonly upcomingStations: number;
  readonly notCurrent: readonly string[];
  readonly place: 'judged' | 'outside-territory' | 'without-terrain' | 'unknown';
}

export interface PlaceReception {
  readonly stations: readonly ReceivedStation[];
  readonly interfered: readonly ReceivedStation[];
  readonly municipality: string | null;
  readonly notExamined: NotExamined;
  readonly synthetic: boolean;
}
