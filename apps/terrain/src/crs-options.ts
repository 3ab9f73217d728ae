import type { CrsOverride } from '@doseg/geodata';
import { SUPPORTED_CRS, epsgOfName } from '@doseg/grid';
import { InvalidArgumentError, Option } from 'commander';

export function overrideCrsOption(): Option {
  const description = 'read a file in this coordinate system, whatever it states, as in dem.tif=EPSG:3912';
  return new Option('--override-crs <file=epsg>', description).argParser(addOverride);
}

export function parseEpsg(text: string): number {
  const epsg = epsgOfName(text);
  if (epsg === undefined) throw new InvalidArgumentError(`It must be the code of ${SUPPORTED_CRS}.`);
  return epsg;
}

function addOverride(text: string, earlier: readonly CrsOverride[] = []): CrsOverride[] {
  const mark = text.lastIndexOf('=');
  if (mark < 1) throw new InvalidArgumentError('It must be a file and a code, such as dem.tif=EPSG:3912.');
  return [...earlier, { file: text.slice(0, mark), epsg: parseEpsg(text.slice(mark + 1)) }];
}
