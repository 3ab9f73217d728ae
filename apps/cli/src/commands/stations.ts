import type { Command } from 'commander';
import { defineCheck } from './stations-check';

export function define(command: Command): void {
  defineCheck(command.command('check'));
  command.addHelpText('after', '\nExample:\n  doseg stations check postaje.xlsx');
}
