import { basename } from 'node:path';
import { invalidInput } from '@doseg/fault';
import { gunzipped } from './files/gzip';
import type { InputFile } from './files/input-file';
import { membersOf } from './files/zip';
import { type Format, formatByName } from './formats/recognise';
import { mayBeTextRaster, startsAsTextRaster } from './formats/text-content';
import type { ReadOptions } from './layer';
import { LIMITS, checkBytes } from './limits';

const MOST_NAMED = 3;

/** Every file that a source reaches, and the rasters among them. */
export class Contents {
  readonly files: InputFile[] = [];
  readonly rasters: { readonly file: InputFile; readonly format: Format }[] = [];
  readonly #otherTexts: string[] = [];
  #unpackedBytes = 0;

  constructor(
    private readonly path: string,
    private readonly options: ReadOptions,
  ) {}

  /** Of the texts that might have been rasters, if there are any. */
  get passedOver(): string | undefined {
    const count = this.#otherTexts.length;
    if (count === 0) return undefined;
    const more = count > MOST_NAMED ? ` and ${count - MOST_NAMED} more` : '';
    return `Passed over, as not readable as an ASCII grid or as lines of x, y and height: ${this.#otherTexts.slice(0, MOST_NAMED).join(', ')}${more}.`;
  }

  async add(file: InputFile, format: Format | undefined, depth = 0): Promise<void> {
    if (this.files.push(file) > LIMITS.files) {
      throw invalidInput(`${this.path}: it holds more than the limit of ${LIMITS.files} files.`);
    }
    if (format === undefined) return;
    this.#count(file, depth);
    if (format !== 'zip' && format !== 'gzip') this.rasters.push({ file, format });
    else if (depth >= LIMITS.archiveDepth) {
      throw invalidInput(`${file.name}: archives are nested deeper than the limit of ${LIMITS.archiveDepth}.`);
    } else {
      const members = format === 'zip' ? await membersOf(file) : [gunzipped(file)];
      for (const member of members) await this.addMember(member, depth + 1);
    }
  }

  /** A file of a folder or an archive. Its name tells its format, or else its content does if it is a text. */
  async addMember(file: InputFile, depth = 0): Promise<void> {
    const named = formatByName(file.name);
    if (named !== undefined || this.options.asVersion1 || !mayBeTextRaster(file.name))
      return this.add(file, named, depth);
    if (/\.gz$/i.test(file.name)) return this.add(file, 'gzip', depth);
    await this.add(file, undefined);
    this.#count(file, depth);
    if (startsAsTextRaster(file)) {
      this.rasters.push({ file, format: 'text' });
      this.options.onNewRule?.();
    } else this.#otherTexts.push(basename(file.name));
  }

  #count({ size }: InputFile, depth: number): void {
    if (depth > 0) this.#unpackedBytes += size;
    checkBytes(this.path, 'it unpacks to at least', this.#unpackedBytes, LIMITS.unpackedBytes);
  }
}
