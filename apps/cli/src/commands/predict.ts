import { readInputFile } from '@doseg/file-io';
import { csvCell } from '@doseg/text';
import type { Command } from 'commander';
import { print, printJson } from '../output';
import { type CaseModel, predictCases } from '../predictions/case-table';
import { P1546_CASES } from '../predictions/p1546-cases';
import { P368_CASES } from '../predictions/p368-cases';

const MAX_FILE_BYTES = 128 << 20;

const MODELS: Record<string, { title: string; model: CaseModel }> = {
  p1546: { title: 'ITU-R P.1546-6', model: P1546_CASES },
  p368: { title: "ITU-R P.368-10 and Millington's method", model: P368_CASES },
};

export function define(command: Command): void {
  command.addHelpText('after', '\nExample:\n  doseg predict p1546 paths.csv');
  for (const [name, { title, model }] of Object.entries(MODELS)) {
    const columns = `Columns needed: ${model.requiredColumns.join(', ')}.\nOptional: case, ${model.optionalColumns.join(', ')}.`;
    command
      .command(name)
      .description(`The field strength of each path of a CSV file by ${title}, as the CSV case,field_dbuvm`)
      .argument('<file>', 'one path a row')
      .option('--json', 'print JSON')
      .addHelpText('after', `\n${columns}\n\nExample:\n  doseg predict ${name} paths.csv > fields.csv`)
      .action(async (file: string, { json }: { json?: true }) => {
        const predictions = predictCases(await readInputFile(file, MAX_FILE_BYTES), file, model);
        const rows = predictions.map((prediction) => `${csvCell(prediction.case)},${prediction.fieldDbuvm.toFixed(6)}`);
        if (json) printJson(predictions);
        else print(['case,field_dbuvm', ...rows].join('\n'));
      });
  }
}
