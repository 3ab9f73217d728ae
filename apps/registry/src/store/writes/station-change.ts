import { type ChangeWarning, changeWarnings } from '@doseg/act';
import { fieldChanges } from '../field-changes';
import type { Action, FieldChange } from '../records';
import type { Transition } from '../transitions';

/** What a write does to one station, as its author is told. */
export interface StationChange {
  readonly stationId: string;
  readonly action: Action;
  readonly fields: FieldChange[];
  readonly warnings: ChangeWarning[];
}

export function describeChange({ before, station, action }: Transition): StationChange {
  return {
    stationId: station.id,
    action,
    fields: before ? fieldChanges(before.station, station) : [],
    warnings: before ? changeWarnings(before.station, station) : [],
  };
}
