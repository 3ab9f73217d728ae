import { type Range, rangeFault } from '@doseg/fault';
import { parseDecimal } from '@doseg/text';
import { InvalidArgumentError } from 'commander';

export function decimalIn(range: Range): (text: string) => number {
  return (text) => {
    const value = parseDecimal(text);
    if (Number.isNaN(value)) throw new InvalidArgumentError('It must be a number, with a point for decimals.');
    const fault = rangeFault(value, range);
    if (fault !== undefined) throw new InvalidArgumentError(`${fault}.`);
    return value;
  };
}

export function integerIn(range: Range): (text: string) => number {
  return (text) => {
    const value = decimalIn(range)(text);
    if (!Number.isInteger(value)) throw new InvalidArgumentError('It must be a whole number.');
    return value;
  };
}

/** For a number that has no upper limit, such as a record's. */
export function integerFrom(min: number): (text: string) => number {
  return integerIn({ min, max: Number.MAX_SAFE_INTEGER, unit: '' });
}

/** For an option that may be given several times. */
export function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}
