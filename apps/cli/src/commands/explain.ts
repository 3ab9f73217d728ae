import { explain } from '@doseg/evaluation';
import type { Position } from '@doseg/grid';
import type { Command } from 'commander';
import { addOneStationOptions } from '../one-station';
import { placeOption } from '../options/place';
import { print, printJson, printWarnings } from '../output';
import { fmExplanationText } from '../text/fm-explanation';
import { mfExplanationText } from '../text/mf-explanation';

const EXAMPLES = `
Examples:
  doseg explain si-krvavec-98900 --at 46.0514,14.5061 --stations fm.csv --terrain terrain.tif
  doseg explain si-krvavec-98900 --at 46.0514,14.5061 --server 127.0.0.1:50051`;

export function define(command: Command): void {
  command
    .argument('<id>', 'the wanted station: in --stations, or else in the running register')
    .addOption(placeOption().makeOptionMandatory());
  const withScenario = addOneStationOptions(command);
  command.addHelpText('after', EXAMPLES).action((id: string, { at, json }: { at: Position; json?: true }) =>
    withScenario(id, async (calculators, scenario) => {
      const explanation = await explain(calculators, scenario, at);
      printWarnings(explanation.warnings);
      if (json) printJson(explanation);
      else if (explanation.band === 'fm') print(fmExplanationText(explanation, scenario.wanted));
      else print(mfExplanationText(explanation, scenario.wanted));
    }),
  );
}
