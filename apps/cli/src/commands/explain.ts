import { explain } from '@doseg/evaluation';
import type { Position } from '@doseg/grid';
import { parseDecimal } from '@doseg/text';
import { type Command, InvalidArgumentError } from 'commander';
import { print, printJson, printWarnings } from '../output';
import {
  type StationCalculationOptions,
  addStationCalculationOptions,
  withIds,
  withStationCalculation,
} from '../station-calculation';
import { fmExplanationText } from '../text/fm-explanation';
import { mfExplanationText } from '../text/mf-explanation';

interface ExplainOptions extends StationCalculationOptions {
  readonly at: Position;
}

export function define(command: Command): void {
  command
    .argument('<id>', 'the wanted station')
    .requiredOption(
      '--at <lat,lon>',
      'the place, in WGS 84 degrees; the 100 m cell that holds it is judged',
      parsePlace,
    );
  addStationCalculationOptions(command)
    .addHelpText(
      'after',
      '\nExample:\n  doseg explain si-krvavec-98900 --at 46.0514,14.5061 --stations fm.csv --terrain terrain.tif',
    )
    .action((id: string, options: ExplainOptions) =>
      withStationCalculation(
        options,
        withIds([id], options.stations),
        async ({ calculators, scenarios: [scenario] }) => {
          const explanation = await explain(calculators, scenario, options.at);
          printWarnings(explanation.warnings);
          if (options.json) printJson(explanation);
          else if (explanation.band === 'fm') print(fmExplanationText(explanation, scenario.wanted));
          else print(mfExplanationText(explanation, scenario.wanted));
        },
      ),
    );
}

function parsePlace(text: string): Position {
  const parts = text.split(',').map(parseDecimal);
  const [latitude, longitude] = parts;
  if (parts.length === 2 && Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180) return { latitude, longitude };
  throw new InvalidArgumentError(
    'Write latitude and longitude in degrees with decimal points, such as 46.0514,14.5061.',
  );
}
