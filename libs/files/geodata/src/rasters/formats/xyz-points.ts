import { invalidInput } from '@doseg/fault';
import { NumberScanner } from './number-scanner';

export interface Points {
  readonly xs: Float64Array;
  readonly ys: Float64Array;
  readonly values: Float32Array;
}

const MAX_HEADING_LINES = 20;
const SHORTEST_LINE = '0 0 0\n'.length;

/** Lines of easting, northing and height, parted by blanks, semicolons or commas, below any lines of headings. */
export function parsePoints(text: string, name: string): Points {
  const { firstLine, commaParts } = findFirstPoint(text, name);
  const scanner = new NumberScanner(text, commaParts);
  const capacity = Math.ceil(text.length / SHORTEST_LINE);
  const [xs, ys, values] = [new Float64Array(capacity), new Float64Array(capacity), new Float32Array(capacity)];
  let more = scanner.advance();
  while (more && scanner.line < firstLine) more = scanner.advance();

  const take = (line: number, mayBeVoid = false): number => {
    if (!more || scanner.line !== line) {
      throw invalidInput(`${name}, line ${line}: ${more ? '' : 'the file is truncated: '}a point needs three numbers.`);
    }
    const value = scanner.number();
    if (value === undefined || !(mayBeVoid || Number.isFinite(value))) {
      throw invalidInput(`${name}, line ${line}: "${scanner.word()}" is not a number.`);
    }
    more = scanner.advance();
    return value;
  };
  let count = 0;
  for (let previousLine = 0; more; count++) {
    const { line } = scanner;
    if (line === previousLine) throw invalidInput(`${name}, line ${line}: a point has three numbers, not more.`);
    xs[count] = take(line);
    ys[count] = take(line);
    values[count] = take(line, true);
    previousLine = line;
  }
  return { xs: xs.subarray(0, count), ys: ys.subarray(0, count), values: values.subarray(0, count) };
}

/** The first line of nothing but numbers. Its commas part them unless it has three words without that. */
function findFirstPoint(text: string, name: string): { firstLine: number; commaParts: boolean } {
  const lines = text.slice(0, 8192).split('\n', MAX_HEADING_LINES);
  const index = lines.findIndex(
    (line) => /^[\s"]*[-+−.\d]/.test(line) && /\d/.test(line) && !/\p{L}{2}/u.test(line.replace(/nan/i, '')),
  );
  if (index < 0)
    throw invalidInput(
      `${name}: it is not a raster: it has neither the header of an ASCII grid nor lines of x, y and height.`,
    );
  const words = lines[index].match(/[^\s;"]+/g) ?? [];
  return { firstLine: index + 1, commaParts: words.length < 3 || words.some((word) => /^,|,$/.test(word)) };
}
