// A map is composed straight into the bytes of an indexed PNG, which takes a tenth of the time that a canvas needs to
// encode one. Each pixel is one of 8 colours under one of 32 lights, so ink and paper blend smoothly over any ground.
import { constants, crc32, deflateSync } from 'node:zlib';
import { LEVEL_LIGHT, MAP_COLOURS, type MapColour, litColour } from '@doseg/map-style';
import type { Box } from './layout';

export const INK_LIGHT = 0;
export const PAPER_LIGHT = 255;

const COLOURS = Object.keys(MAP_COLOURS) as MapColour[];
/** Closest together where the relief is. */
const LIGHTS = [
  0, 24, 48, 72, 96, 114, 128, 140, 147, 154, 160, 166, 172, 177, 182, 187, 191, 194, 197, 200, 202, 204, 206, 208, 210,
  216, 222, 228, 235, 242, 249, 255,
];
const LIGHT_BITS = 0b11111;
const UP_FILTER = 2;

/** The low bits of a pixel, for each light of 0–255. */
export const LIGHT_CODES = Uint8Array.from({ length: 256 }, (_, light) =>
  LIGHTS.reduce((best, next, i) => (Math.abs(next - light) < Math.abs(LIGHTS[best] - light) ? i : best), 0),
);

/** The high bits of a pixel. */
export function colourCode(colour: MapColour): number {
  return COLOURS.indexOf(colour) * LIGHTS.length;
}

/** How much of each pixel a shape covers, 0–255. Its box is relative to the point at which it is stamped. */
export interface Mask extends Box {
  readonly cover: Uint8Array;
}

export class Picture {
  /** PNG's own layout: each row starts with a byte for its filter. */
  readonly bytes: Uint8Array;

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    this.bytes = new Uint8Array((width + 1) * height);
    this.fill({ x: 0, y: 0, width, height }, 'notJudged', PAPER_LIGHT);
  }

  offset(x: number, y: number): number {
    return y * (this.width + 1) + 1 + x;
  }

  fill({ x, y, width, height }: Box, colour: MapColour, light = LEVEL_LIGHT): void {
    const pixel = colourCode(colour) | LIGHT_CODES[light];
    for (let row = y; row < y + height; row++) this.bytes.fill(pixel, this.offset(x, row), this.offset(x + width, row));
  }

  /** A line of ink just inside the box. */
  outline({ x, y, width, height }: Box, thickness = 1): void {
    for (const top of [y, y + height - thickness]) {
      this.fill({ x, y: top, width, height: thickness }, 'notJudged', INK_LIGHT);
    }
    for (const left of [x, x + width - thickness]) {
      this.fill({ x: left, y, width: thickness, height }, 'notJudged', INK_LIGHT);
    }
  }

  /** Its light stays. */
  recolour(offset: number, colour: MapColour): void {
    this.bytes[offset] = colourCode(colour) | (this.bytes[offset] & LIGHT_BITS);
  }

  /** Moves a pixel towards a light, by a cover of 0–255. */
  blend(offset: number, light: number, cover: number): void {
    const pixel = this.bytes[offset];
    const before = LIGHTS[pixel & LIGHT_BITS];
    this.bytes[offset] = (pixel & ~LIGHT_BITS) | LIGHT_CODES[(before + ((light - before) * cover) / 255) | 0];
  }

  stamp(mask: Mask, atX: number, atY: number, light: number): void {
    const [left, top] = [atX + mask.x, atY + mask.y];
    const endColumn = Math.min(mask.width, this.width - left);
    const endRow = Math.min(mask.height, this.height - top);
    for (let row = Math.max(0, -top); row < endRow; row++) {
      for (let column = Math.max(0, -left); column < endColumn; column++) {
        const cover = mask.cover[row * mask.width + column];
        if (cover > 0) this.blend(this.offset(left + column, top + row), light, cover);
      }
    }
  }

  toPng(): Uint8Array {
    const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, 3, 0, 0, 0]); // 8 bits a pixel, indexed
    header.writeUInt32BE(this.width, 0);
    header.writeUInt32BE(this.height, 4);
    const palette = COLOURS.flatMap((colour) => LIGHTS.flatMap((light) => litColour(MAP_COLOURS[colour], light)));
    return Buffer.concat([
      Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
      ...chunk('IHDR', header),
      ...chunk('PLTE', Buffer.from(palette)),
      // Run lengths are quicker and smaller here than a search for matches, whose result depends on the processor.
      ...chunk('IDAT', deflateSync(this.#filtered(), { strategy: constants.Z_RLE, chunkSize: 1 << 18 })),
      ...chunk('IEND', Buffer.alloc(0)),
    ]);
  }

  /** PNG's Up filter: each byte less the one above it. Four are subtracted at once, with no borrow between them. */
  #filtered(): Uint8Array {
    const { bytes } = this;
    const stride = this.width + 1;
    const filtered = bytes.slice();
    const [from, to] = [new DataView(bytes.buffer), new DataView(filtered.buffer)];
    const tops = 0x80808080 | 0;
    let at = stride;
    for (const end = bytes.length - 3; at < end; at += 4) {
      const here = from.getInt32(at, true);
      const above = from.getInt32(at - stride, true);
      to.setInt32(at, ((here | tops) - (above & ~tops)) ^ ((here ^ ~above) & tops), true);
    }
    for (; at < bytes.length; at++) filtered[at] = bytes[at] - bytes[at - stride];
    for (let row = 1; row < this.height; row++) filtered[row * stride] = UP_FILTER;
    return filtered;
  }
}

function chunk(type: string, content: Buffer): Buffer[] {
  const [head, check] = [Buffer.from(`    ${type}`), Buffer.alloc(4)];
  head.writeUInt32BE(content.length);
  check.writeUInt32BE(content.length > 0 ? crc32(content, crc32(type)) : crc32(type));
  return [head, content, check];
}
