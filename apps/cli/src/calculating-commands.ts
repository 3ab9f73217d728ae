import type { CommandTable } from './run';

/** The commands that calculate stations from files. calculate.ts runs them. */
export const CALCULATING_COMMANDS: CommandTable = {
  coverage: {
    summary: 'Determine the coverage area of stations, with maps and contours',
    load: () => import('./commands/coverage'),
  },
  explain: { summary: 'Say why a place is covered or not, step by step', load: () => import('./commands/explain') },
  field: { summary: "Write one station's field strength as a GeoTIFF", load: () => import('./commands/field') },
};
