import type { Command } from 'commander';
import { defineCheck } from './stations-check';
import { defineConvert } from './stations-convert';

export function define(command: Command): void {
  defineCheck(command.command('check'));
  defineConvert(command.command('convert'));
  command.addHelpText('after', '\nExample:\n  doseg stations check postaje.xlsx');
}
