import type { Position } from '@doseg/grid';
import { parseDecimal } from '@doseg/text';
import { InvalidArgumentError, Option } from 'commander';

export function placeOption(): Option {
  const description = 'the place, in WGS 84 degrees; the 100 m cell that holds it is judged';
  return new Option('--at <lat,lon>', description).argParser(parsePlace);
}

/** As `--at` takes it. */
export function placeArgument({ latitude, longitude }: Position): string {
  return [latitude, longitude].map((degrees) => Number(degrees.toFixed(6))).join(',');
}

function parsePlace(text: string): Position {
  const parts = text.split(',').map(parseDecimal);
  const [latitude, longitude] = parts;
  if (parts.length === 2 && Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180) return { latitude, longitude };
  throw new InvalidArgumentError(
    'Write latitude and longitude in degrees with decimal points, such as 46.0514,14.5061.',
  );
}
