import { Fault } from '@doseg/fault';
import { decodeText, plainWords } from '@doseg/text';
import type { InputFile } from '../files/input-file';
import { isAsciiGrid } from './ascii-grid';

const START_BYTES = 4096;
const NUMBER = /^([-+−]?[\d.,]*\d[.,]?(e[-+]?\d+)?|-?nan)$/i;
const HEIGHT_HEADING = /^(z|h|hgt|height|elev|elevation|alt|altitude|visina|nmv|kota|hohe|quota|value)$/;
const MAX_TITLE_LINES = 20;
const FEWEST_POINTS = 3;

/** Such an ending may be that of a raster, or of any other text. */
export function mayBeTextRaster(name: string): boolean {
  return /\.(txt|csv|tsv|dat)(\.gz)?$/i.test(name);
}

/** Whether a file starts as an ASCII grid, or as lines of three numbers that no heading shows to be something else. */
export function startsAsTextRaster(file: InputFile): boolean {
  const text = startOf(file);
  if (isAsciiGrid(text)) return true;
  const lines = text.split(/[\r\n]+/).filter((line) => line.trim() !== '');
  const first = lines.slice(0, MAX_TITLE_LINES).findIndex(isPoint);
  const points = lines.slice(first, first + FEWEST_POINTS);
  if (first < 0 || points.length < FEWEST_POINTS || !points.every(isPoint)) return false;
  const headings = first > 0 ? lines[first - 1].split(/[,;\t]/) : [];
  return headings.length !== 3 || plainWords(headings[2]).some((word) => HEIGHT_HEADING.test(word));
}

/** Empty for a file that is damaged or is not text. */
function startOf(file: InputFile): string {
  try {
    return decodeText(file.read(0, Math.min(file.size, START_BYTES)), file.name).text;
  } catch (error) {
    if (error instanceof Fault) return '';
    throw error;
  } finally {
    file.close();
  }
}

function isPoint(line: string): boolean {
  return [/[^\s;"]+/g, /[^\s;",]+/g].some((word) => {
    const words = line.slice(0, 200).match(word) ?? [];
    return words.length === 3 && words.every((each) => NUMBER.test(each));
  });
}
