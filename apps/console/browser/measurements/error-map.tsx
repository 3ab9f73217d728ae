import { type MeasuredCells, errorDb, measuredPoint } from '@doseg/act';
import { CELL_M, type Grid, type GridPoint, type Position, toGridPoint } from '@doseg/grid';
import { ERROR_CLASS_NAMES, MEASUREMENT_WORDS } from '@doseg/language';
import { ERROR_PAINTS, errorClass, paintColour } from '@doseg/map-style';
import { extend } from 'ol/extent';
import type { VNode } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { coverageMap } from '../map/coverage-map';
import { gridExtent, siteExtent } from '../map/extents';
import { swatch } from '../map/legend';
import { MapPane } from '../map/map-pane';
import { paint } from '../map/pictures';
import { type Mark, type Picture, WHOLE_TERRITORY } from '../map/scene';
import { Facts } from '../parts/figures';
import { Link } from '../parts/link';
import { placeText, stationAddress } from '../state/address';
import { useFormat, useLanguage, useWords } from '../state/language';
import { useStore } from '../state/store';
import type { Compared } from './compared';

const WORDS = {
  ...MEASUREMENT_WORDS,
  hint: { en: 'Click a measured cell for its figures.', sl: 'Za vrednosti kliknite na izmerjeno celico.' },
  height: { en: 'Height', sl: 'Višina' },
  why: { en: 'The prediction, step by step', sl: 'Izračun po korakih' },
};

const COLOURS = ERROR_PAINTS.map(paintColour);
const DOT_RADIUS_PX = 2.5;
const HIT_PX = 10;
/** So many cells fill the map without being enlarged. */
const DENSE_CELLS = 50_000;
const MOST_RADIUS_CELLS = 12;

export function ErrorMap({ compared }: { compared?: Compared }): VNode {
  const [words, language] = [useWords(WORDS), useLanguage()];
  const resolution = useStore(coverageMap.resolution);
  const [picked, setPicked] = useState(-1);
  useEffect(() => setPicked(-1), [compared]);
  const isDense = (compared?.summary.count ?? 0) > DENSE_CELLS;
  const radiusCells = isDense ? 0 : Math.min(MOST_RADIUS_CELLS, Math.floor((DOT_RADIUS_PX * resolution) / CELL_M));
  const picture = useMemo(() => compared && errorPicture(compared.cells, radiusCells), [compared, radiusCells]);
  const focusKey = useMemo(() => `measurements ${performance.now()}`, [compared]);
  if (!compared || !picture) return <MapPane scene={{ focus: WHOLE_TERRITORY }} />;

  const { station, cells, summary } = compared;
  const point =
    picked >= 0 && picked < summary.count
      ? measuredPoint(cells, picked, toGridPoint(station), summary.minimumDbuvm)
      : undefined;
  const markAt = ({ latitude, longitude }: Position, mark: Omit<Mark, keyof Position>): Mark => ({
    latitude,
    longitude,
    ...mark,
  });
  return (
    <MapPane
      scene={{
        name: 'measurements',
        picture,
        marks: [
          markAt(station, { kind: 'transmitter', label: station.name }),
          ...(point ? [markAt(point, { kind: 'place' })] : []),
        ],
        focus: { key: focusKey, extent: extend(gridExtent(picture.grid), siteExtent(station)) },
      }}
      legend={COLOURS.map((colour, i) => swatch(ERROR_CLASS_NAMES[i][language], colour))}
      onPick={(place) => setPicked(nearestCell(cells, toGridPoint(place), Math.max(CELL_M, HIT_PX * resolution)))}
    >
      {point ? <PickedCell point={point} stationId={station.id} /> : <p class="hint">{words.hint}</p>}
    </MapPane>
  );
}

function PickedCell({ point, stationId }: { point: ReturnType<typeof measuredPoint>; stationId: string }): VNode {
  const [words, format] = [useWords(WORDS), useFormat()];
  return (
    <div class="notice picked-cell" role="status">
      <Facts
        rows={[
          [words.predicted, `${format.fixed(point.predictedDbuvm, 1)} dB(µV/m)`],
          [words.measured, `${format.fixed(point.measuredDbuvm, 1)} dB(µV/m), n = ${format.count(point.samples)}`],
          [words.height, point.heightM !== null && `${format.short(point.heightM, 2)} m`],
        ]}
      />
      {point.lossInLineOfSight && (
        <p>
          {words.inSight}: {format.fixed(point.clearanceLossDb ?? NaN, 1)} dB
        </p>
      )}
      <Link to={stationAddress(stationId, { at: placeText(point) })}>{words.why}</Link>
    </div>
  );
}

/** Each cell as a square that reaches so many cells around it, since a road of single cells is too thin to see from afar. */
function errorPicture(cells: MeasuredCells, radiusCells: number): Picture {
  const { eastingsM, northingsM } = cells;
  const [[westM, eastM], [southM, northM]] = [eastingsM, northingsM].map((values) =>
    [Math.min, Math.max].map((end) => values.reduce((a, b) => end(a, b))),
  );
  const [side, marginM] = [2 * radiusCells + 1, (radiusCells + 0.5) * CELL_M];
  const [columns, rows] = [eastM - westM, northM - southM].map((spanM) => Math.round(spanM / CELL_M) + side);
  const grid: Grid = { westM: westM - marginM, northM: northM + marginM, columns, rows };
  const classes = new Uint8Array(columns * rows);
  eastingsM.forEach((eastingM, i) => {
    const corner = Math.round((northM - northingsM[i]) / CELL_M) * columns + Math.round((eastingM - westM) / CELL_M);
    for (let row = 0; row < side; row++) {
      classes.fill(1 + errorClass(errorDb(cells, i)), corner + row * columns, corner + row * columns + side);
    }
  });
  return paint(grid, classes, [undefined, ...COLOURS]);
}

/** −1 if none is within the distance. */
function nearestCell({ eastingsM, northingsM }: MeasuredCells, point: GridPoint, withinM: number): number {
  let [nearest, leastM] = [-1, withinM];
  eastingsM.forEach((eastingM, i) => {
    const distanceM = Math.hypot(eastingM - point.eastingM, northingsM[i] - point.northingM);
    if (distanceM < leastM) [nearest, leastM] = [i, distanceM];
  });
  return nearest;
}
