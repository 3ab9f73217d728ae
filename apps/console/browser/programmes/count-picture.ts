import { MOST_COUNTED } from '@doseg/act';
import { type CountClass, MAP_COLOURS, countColours } from '@doseg/map-style';
import type { CountsView } from '../../src/programme-views';
import { paint } from '../map/pictures';
import type { Picture } from '../map/scene';
import { unpacked } from '../state/request';

export async function countPicture(
  { grid, counts }: CountsView,
  classes: readonly CountClass[],
): Promise<Picture & { readonly values: Uint8Array }> {
  const values = new Uint8Array(await unpacked(counts));
  const palette = countColours(classes, MOST_COUNTED).map((colour) => colour && MAP_COLOURS[colour]);
  return { ...paint(grid, values, [...palette, undefined]), values };
}
