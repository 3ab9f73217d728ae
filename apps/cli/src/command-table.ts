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
  field: { summary: "Write one station's field strength as a GeoTIFF", load: () => import('./commands/field') },
  predict: { summary: 'Run a propagation model on paths from a CSV file', load: () => import('./commands/predict') },
  figures: { summary: 'Print the planning figures of GE84 and GE75', load: () => import('./commands/figures') },

  // Input files
  stations: { summary: 'Check, convert and manage registers of stations', load: () => import('./commands/stations') },
  terrain: { summary: 'Build one terrain file from elevation models', load: () => import('./commands/terrain') },

  // Services
  serve: { summary: 'Run the services: some, or all in one process', load: () => import('./commands/serve') },

  // The register
};
