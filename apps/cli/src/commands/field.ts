import { fieldRaster } from '@doseg/evaluation';
import { writeWholeFile } from '@doseg/file-io';
import { encodeGeoTiff } from '@doseg/geodata';
import { inputWarnings } from '@doseg/interference';
import { decimalIn } from '@doseg/server';
import type { Command } from 'commander';
import { formatNumber, print, printJson, printWarnings } from '../output';
import { ProgressBar } from '../progress-bar';
import {
  type StationCalculation,
  type StationCalculationOptions,
  addStationCalculationOptions,
  withIds,
  withStationCalculation,
} from '../station-calculation';

interface FieldOptions extends StationCalculationOptions {
  readonly radius: number;
  readonly time: number;
  readonly out: string;
}

export function define(command: Command): void {
  command
    .argument('<id>', 'the station')
    .requiredOption('--radius <km>', 'how far from the station', decimalIn({ min: 0.1, max: 1000, unit: 'km' }))
    .option(
      '--time <percent>',
      'FM: the share of time for which the field is exceeded',
      decimalIn({ min: 1, max: 50, unit: '%' }),
      50,
    )
    .requiredOption('--out <file.tif>', 'a GeoTIFF of dB(µV/m)');
  addStationCalculationOptions(command)
    .addHelpText(
      'after',
      '\nExample:\n  doseg field si-krvavec-98900 --radius 50 --stations fm.csv --terrain terrain.tif --out field.tif',
    )
    .action((id: string, options: FieldOptions) =>
      withStationCalculation(options, withIds([id], options.stations), (calculation) =>
        writeField(calculation, options),
      ),
    );
}

async function writeField(
  { calculators, dataset, scenarios: [scenario] }: StationCalculation,
  options: FieldOptions,
): Promise<void> {
  const { radius: radiusKm, time: timePercent, out: file } = options;
  const station = scenario.wanted.id;
  const bar = new ProgressBar();
  const onProgress = (share: number): void => bar.show(share, station);
  const raster = await fieldRaster(calculators, scenario, { radiusKm, timePercent, onProgress }).finally(() =>
    bar.clear(),
  );
  const kind = scenario.wanted.band === 'fm' ? `${timePercent} % of time` : 'ground wave';
  const description = `Field strength of ${station} in dB(µV/m), ${kind}`;
  await writeWholeFile(file, await encodeGeoTiff(raster, { description, synthetic: dataset.synthetic }));

  const { cells } = raster;
  const warnings = [...raster.warnings, ...inputWarnings({ dataset, wanted: scenario.wanted, interferers: [] })];
  printWarnings(warnings);
  if (options.json) printJson({ station, file, radiusKm, timePercent, cells, warnings });
  else print(`${station}: the field in ${formatNumber(cells)} cells within ${radiusKm} km is in ${file}`);
}
