import type { Command } from 'commander';

interface CommandEntry {
  readonly summary: string;
  readonly load: () => Promise<{ define(command: Command): void }>;
}

/** Every command, in the order of `doseg --help`. */
export const COMMANDS: Record<string, CommandEntry> = {
  // One-off calculations

  // Input files
  stations: { summary: 'Check, convert and manage registers of stations', load: () => import('./commands/stations') },
  terrain: { summary: 'Build one terrain file from elevation models', load: () => import('./commands/terrain') },

  // Services
  serve: { summary: 'Run the services: some, or all in one process', load: () => import('./commands/serve') },

  // The register
};
