import { defineServe } from '@doseg/server';
import type { Command } from 'commander';
import { SERVICES } from '../service-table';

const EXAMPLES = `
Examples:
  doseg serve --terrain region.tif --territory border.geojson
  doseg serve terrain --terrain region.tif --port 50052
  DOSEG_TERRAIN_ADDRESS=127.0.0.1:50052 doseg serve propagation --port 50053

The addresses go to standard output, and the log to standard error as JSON lines.
PostgreSQL, NATS, TLS, sign-in and limits are set in the environment: see docs/operators/settings.md.`;

export function define(command: Command): void {
  defineServe(command, SERVICES).addHelpText('after', EXAMPLES);
}
