import type { Command } from 'commander';
import { defineCheck } from './stations-check';
import { defineConvert } from './stations-convert';
import { defineRevoke, defineSet, defineShow } from './stations-edit';
import { defineImport } from './stations-import';
import { defineList } from './stations-list';

export function define(command: Command): void {
  defineCheck(command.command('check'));
  defineConvert(command.command('convert'));
  defineImport(command.command('import'));
  defineList(command.command('list'));
  defineShow(command.command('show'));
  defineSet(command.command('set'));
  defineRevoke(command.command('revoke'));
  command.addHelpText('after', '\nExample:\n  doseg stations check postaje.xlsx');
}
