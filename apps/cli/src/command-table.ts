import type { Command } from 'commander';

interface CommandEntry {
  readonly summary: string;
  readonly load: () => Promise<{ define(command: Command): void }>;
}

/** Every command, in the order of `doseg --help`. */
export const COMMANDS: Record<string, CommandEntry> = {
  // One-off calculations

  // Input files

  // Services

  // The register
};
