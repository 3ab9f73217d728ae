import { actionCodec } from '@doseg/evaluation';
import type { StationChange } from '@doseg/proto/registry/v1/registry';
import { fieldsText } from '../text/register';

export interface ChangesJson {
  readonly changes: ({ readonly station: string; readonly action: string } & Pick<StationChange, 'fields'>)[];
  readonly warnings: ({ readonly station: string } & StationChange['warnings'][number])[];
}

export function changesJson(changes: readonly StationChange[]): ChangesJson {
  return {
    changes: changes.map(({ stationId, action, fields }) => ({
      station: stationId,
      action: actionCodec.decode(action) ?? 'unknown',
      fields,
    })),
    warnings: changes.flatMap(({ stationId, warnings }) =>
      warnings.map((warning) => ({ station: stationId, ...warning })),
    ),
  };
}

/** A line for each station. */
export function changeLines({ changes }: ChangesJson): string[] {
  return changes.map(
    ({ station, action, fields }) => `  ${station} ${action}${fields.length > 0 ? `: ${fieldsText(fields)}` : ''}`,
  );
}
