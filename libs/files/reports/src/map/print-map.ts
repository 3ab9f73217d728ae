import type { Caption } from './caption';
import { drawFrame } from './draw-map';
import { Lettering, type TextStyle } from './lettering';
import { roundKm } from './margins';
import type { Picture } from './picture';
import type { MapSheet } from './sheet';

export interface PrintedText {
  readonly text: string;
  readonly x: number;
  readonly baselineY: number;
  readonly style: TextStyle;
}

/** A map for a PDF page: the picture of its frame, and the words that the page sets over and beside it. */
export interface PrintMap {
  readonly png: Uint8Array;
  readonly texts: readonly PrintedText[];
  readonly caption: Caption;
  readonly scale: { readonly lengthKm: number; readonly widthPx: number };
}

const PLACE_NAME_PX = 19;
const LONGEST_SCALE_BAR_PX = 260;

/** Notes where each text goes, and leaves the picture as it is. */
class NotedLettering extends Lettering {
  readonly texts: PrintedText[] = [];

  /** The page does not round each letter to whole pixels, and so sets a text a little wider. */
  override widthPx(text: string, style: TextStyle): number {
    return Math.ceil(1.03 * super.widthPx(text, style));
  }

  override write(_picture: Picture, text: string, x: number, baselineY: number, style: TextStyle): void {
    if (text !== '') this.texts.push({ text, x, baselineY, style });
  }
}

export function printMap(sheet: MapSheet): PrintMap {
  const lettering = new NotedLettering();
  const png = drawFrame(sheet, lettering, PLACE_NAME_PX).toPng();
  const lengthKm = roundKm(LONGEST_SCALE_BAR_PX, sheet.view);
  const scale = { lengthKm, widthPx: (1000 * lengthKm) / sheet.view.metresPerPx };
  return { png, texts: lettering.texts, caption: sheet.caption, scale };
}
