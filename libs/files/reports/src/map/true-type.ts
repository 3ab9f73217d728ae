// Reads the outlines of the bundled fonts, and no others. fontkit takes about 150 ms to give the first letters of a map,
// on every thread; a test holds this to it, glyph for glyph. The tables are those of the OpenType specification.

/** In font units, with y upwards. A point off the curve is the control point of a quadratic Bézier curve. */
export interface OutlinePoint {
  readonly x: number;
  readonly y: number;
  readonly onCurve: boolean;
}

export interface Glyph {
  readonly advance: number;
  readonly contours: readonly (readonly OutlinePoint[])[];
}

const Point = { OnCurve: 1, ShortX: 2, ShortY: 4, Repeat: 8, SameX: 16, SameY: 32 } as const;
const Part = { WordOffsets: 1, More: 32 } as const;
const MISSING_GLYPH = 0;

export class TrueTypeFont {
  readonly unitsPerEm: number;
  readonly #tables: Record<string, number> = {};
  /** The `cmap` subtable for all of Unicode, in format 12. */
  readonly #characters: number;

  constructor(private readonly file: Buffer) {
    for (let i = 0, at = 12; i < file.readUInt16BE(4); i++, at += 16) {
      this.#tables[file.toString('latin1', at, at + 4)] = file.readUInt32BE(at + 8);
    }
    const { head, cmap } = this.#tables;
    this.unitsPerEm = file.readUInt16BE(head + 18);
    const subtables = Array.from(
      { length: file.readUInt16BE(cmap + 2) },
      (_, i) => cmap + file.readUInt32BE(cmap + 8 + 8 * i),
    );
    const characters = subtables.find((at) => file.readUInt16BE(at) === 12);
    if (characters === undefined || file.readUInt16BE(head + 50) !== 1) {
      throw new Error('A map font needs a cmap of format 12 and long glyph offsets.');
    }
    this.#characters = characters;
  }

  glyph(codePoint: number): Glyph {
    const { hhea, hmtx } = this.#tables;
    const id = this.#glyphId(codePoint);
    const metric = Math.min(id, this.file.readUInt16BE(hhea + 34) - 1);
    return { advance: this.file.readUInt16BE(hmtx + 4 * metric), contours: this.#contours(id) };
  }

  #glyphId(codePoint: number): number {
    const { file } = this;
    const end = this.#characters + file.readUInt32BE(this.#characters + 4);
    for (let group = this.#characters + 16; group < end; group += 12) {
      const first = file.readUInt32BE(group);
      if (codePoint < first) break;
      if (codePoint <= file.readUInt32BE(group + 4)) return file.readUInt32BE(group + 8) + codePoint - first;
    }
    return MISSING_GLYPH;
  }

  #contours(id: number): OutlinePoint[][] {
    const { loca, glyf } = this.#tables;
    const [start, end] = [id, id + 1].map((entry) => glyf + this.file.readUInt32BE(loca + 4 * entry));
    if (start === end) return [];
    const count = this.file.readInt16BE(start);
    return count < 0 ? this.#composite(start + 10) : simpleContours(this.file, start + 10, count);
  }

  /** Other glyphs, each moved: a č is a c and a caron. These fonts scale none. */
  #composite(start: number): OutlinePoint[][] {
    const { file } = this;
    const contours: OutlinePoint[][] = [];
    for (let at = start, flags: number = Part.More; flags & Part.More;) {
      flags = file.readUInt16BE(at);
      const size = flags & Part.WordOffsets ? 2 : 1;
      const [right, up] = [file.readIntBE(at + 4, size), file.readIntBE(at + 4 + size, size)];
      for (const points of this.#contours(file.readUInt16BE(at + 2))) {
        contours.push(points.map(({ x, y, onCurve }) => ({ x: x + right, y: y + up, onCurve })));
      }
      at += 4 + 2 * size;
    }
    return contours;
  }
}

function simpleContours(file: Buffer, start: number, count: number): OutlinePoint[][] {
  const ends = Array.from({ length: count }, (_, i) => file.readUInt16BE(start + 2 * i) + 1);
  let at = start + 2 * count;
  at += 2 + file.readUInt16BE(at); // past the hinting program

  const flags: number[] = [];
  while (flags.length < ends[count - 1]) {
    const flag = file[at++];
    for (let repeats = flag & Point.Repeat ? file[at++] : 0; repeats >= 0; repeats--) flags.push(flag);
  }
  const readAxis = (short: number, same: number): number[] => {
    let value = 0;
    return flags.map((flag) => {
      if (flag & short) value += flag & same ? file[at++] : -file[at++];
      else if (!(flag & same)) {
        value += file.readInt16BE(at);
        at += 2;
      }
      return value;
    });
  };
  const [xs, ys] = [readAxis(Point.ShortX, Point.SameX), readAxis(Point.ShortY, Point.SameY)];
  const points = flags.map((flag, i) => ({ x: xs[i], y: ys[i], onCurve: (flag & Point.OnCurve) !== 0 }));
  return ends.map((end, i) => points.slice(i === 0 ? 0 : ends[i - 1], end));
}
