/** Values at equal steps clockwise from true north, read at any azimuth: linear between them, 0 when there are none. */
export function valueAtAzimuth(values: ArrayLike<number>, azimuthDeg: number): number {
  const count = values.length;
  if (count === 0) return 0;
  const turns = azimuthDeg / 360;
  const place = (turns - Math.floor(turns)) * count;
  const before = Math.min(Math.floor(place), count - 1);
  const after = before + 1 === count ? 0 : before + 1;
  return values[before] + (values[after] - values[before]) * (place - before);
}

/** The least value from one azimuth clockwise to another, which is not below the first. */
export function leastValueBetween(values: ArrayLike<number>, fromDeg: number, toDeg: number): number {
  const count = values.length;
  if (count === 0) return 0;
  let least = Math.min(valueAtAzimuth(values, fromDeg), valueAtAzimuth(values, toDeg));
  for (let point = Math.ceil((fromDeg / 360) * count); point * 360 <= toDeg * count; point++) {
    least = Math.min(least, values[((point % count) + count) % count]);
  }
  return least;
}
