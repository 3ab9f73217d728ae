import type { Command } from 'commander';

interface CommandEntry {
  readonly summary: string;
  readonly load: () => Promise<{ define(command: Command): void }>;
}

/** Every command, in the order of `doseg --help`. */
export const COMMANDS: Record<string, CommandEntry> = {
  // One-off calculations
  demo: { summary: 'Try it out on synthetic terrain and made-up stations', load: () => import('./commands/demo') },
  coverage: {
    summary: 'Determine the coverage area of stations, with maps and contours',
    load: () => import('./commands/coverage'),
  },
  explain: { summary: 'Say why a place is covered or not, step by step', load: () => import('./commands/explain') },
  measurements: {
    summary: "Hold a drive test against a station's predicted field",
    load: () => import('./commands/measurements'),
  },
  field: { summary: "Write one station's field strength as a GeoTIFF", load: () => import('./commands/field') },
  predict: { summary: 'Run a propagation model on paths from a CSV file', load: () => import('./commands/predict') },
  figures: { summary: 'Print the planning figures of GE84 and GE75', load: () => import('./commands/figures') },

  // Input files
  stations: { summary: 'Check, convert and manage registers of stations', load: () => import('./commands/stations') },
  terrain: { summary: 'Build one terrain file from elevation models', load: () => import('./commands/terrain') },

  // Services
  serve: { summary: 'Run the services: some, or all in one process', load: () => import('./commands/serve') },

  // The register
  status: { summary: "Hold a station's evaluation against its legal area", load: () => import('./commands/status') },
  reception: {
    summary: 'List what can be received at a place, by name or coordinates',
    load: () => import('./commands/reception'),
  },
  'what-if': {
    summary: 'See what proposed stations would cover and cost, or find them a frequency',
    load: () => import('./commands/what-if'),
  },
  fit: {
    summary: 'Find the greatest power in each direction that harms nobody',
    load: () => import('./commands/fit'),
  },
  studies: { summary: 'List and show the studies saved in the console', load: () => import('./commands/studies') },
  programmes: {
    summary: 'Say how many people a programme, a holder or some stations reach',
    load: () => import('./commands/programmes'),
  },
  unserved: {
    summary: 'Map how many programmes cover each place, and count who gets none',
    load: () => import('./commands/unserved'),
  },
  determine: {
    summary: "Make a station's current evaluation its legal area",
    load: () => import('./commands/determine'),
  },
  adopt: { summary: 'Make polygons from elsewhere the legal areas', load: () => import('./commands/adopt') },
  adoptions: {
    summary: "Show how adopted areas differ from Doseg's own evaluations",
    load: () => import('./commands/adoptions'),
  },
  annul: { summary: 'Mark a determination as entered in error', load: () => import('./commands/annul') },
  export: { summary: 'Write the files of an evaluation or a legal area', load: () => import('./commands/export') },
  report: {
    summary: 'Write every station with its figures, as a spreadsheet or a GeoPackage',
    load: () => import('./commands/report'),
  },
  history: { summary: 'Show who changed what, when and why', load: () => import('./commands/history') },
  undo: { summary: 'Put back all that one write changed', load: () => import('./commands/undo') },
  verify: {
    summary: 'Check the record, and compute a legal area again from it',
    load: () => import('./commands/verify'),
  },
  watch: { summary: "Follow the register's events", load: () => import('./commands/watch') },
  jobs: { summary: 'List pending and parked evaluations, and retry them', load: () => import('./commands/jobs') },
  backup: {
    summary: 'Save the running register and its datasets as one file',
    load: () => import('./commands/backup'),
  },
  restore: { summary: 'Put a backup into an empty register', load: () => import('./commands/restore') },
};
