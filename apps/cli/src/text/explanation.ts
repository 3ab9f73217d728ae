// What the FM and the medium-wave explanation say alike.
import type { PlaceVerdict } from '@doseg/act';

export const db = (value: number): string => value.toFixed(2).replace(/^-(0\.00)$/, '$1');
export const signedDb = (value: number): string => (value >= 0.005 ? '+' : '') + db(value);
export const indented = (text: string): string => text.replace(/^/gm, '  ');

export function cellHeading({ latitude, longitude, eastingM, northingM }: PlaceVerdict['place']): string {
  return `The cell at ${latitude.toFixed(5)}, ${longitude.toFixed(5)} (D96/TM ${eastingM.toFixed(0)}, ${northingM.toFixed(0)})`;
}
