import { CELL_M } from '@doseg/grid';
import Feature from 'ol/Feature';
import { buffer } from 'ol/extent';
import { LineString, Point } from 'ol/geom';
import { fromExtent } from 'ol/geom/Polygon';
import TileLayer from 'ol/layer/Tile';
import VectorLayer from 'ol/layer/Vector';
import VectorImageLayer from 'ol/layer/VectorImage';
import VectorSource from 'ol/source/Vector';
import type { Style } from 'ol/style';
import type { DatasetView } from '../../src/views';
import { gridExtent } from './extents';
import { BORDER_STYLE, LAND_STYLE, MUNICIPALITY_STYLE, placeStyle } from './map-styles';
import { reliefSource } from './relief-source';

const MUNICIPALITIES_UP_TO_M_PER_PX = 130;
/** Names are tried in their order: this many at 100 m a pixel, and four times as many at half that. */
const NAMES_AT_100_M = 220;

/** What a dataset gives every view: relief, borders and names. */
export class GroundLayers {
  /** Under the colours of an area: land has the colour of a weak signal. */
  readonly land = new VectorLayer({ style: LAND_STYLE, updateWhileAnimating: true, updateWhileInteracting: true });
  readonly relief = new TileLayer();
  readonly municipalities = new VectorImageLayer({
    style: MUNICIPALITY_STYLE,
    maxResolution: MUNICIPALITIES_UP_TO_M_PER_PX,
  });
  readonly border = new VectorImageLayer({ style: BORDER_STYLE });
  readonly places = new VectorLayer({ declutter: 'labels' });

  show(dataset: DatasetView): void {
    const extent = gridExtent(dataset.grid);
    this.land.setSource(new VectorSource({ features: [new Feature(fromExtent(buffer(extent, -CELL_M)))] }));
    this.relief.setSource(reliefSource(dataset));
    this.relief.setExtent(extent);
    this.municipalities.setSource(linesOf(dataset.municipalities));
    this.border.setSource(linesOf(dataset.border));

    const features = dataset.places.map(
      ({ eastingM, northingM }, rank) => new Feature({ geometry: new Point([eastingM, northingM]), rank }),
    );
    const styles: (Style | undefined)[] = [];
    this.places.setSource(new VectorSource({ features }));
    this.places.setStyle((feature, resolution) => {
      const rank = feature.get('rank') as number;
      if (rank > NAMES_AT_100_M * (100 / resolution) ** 2) return undefined;
      return (styles[rank] ??= placeStyle(dataset.places[rank].name, rank));
    });
  }
}

/** Lines draw much faster than the outline of a polygon with thousands of holes. */
export function linesOf(rings: number[][]): VectorSource {
  return new VectorSource({ features: rings.map((ring) => new Feature(new LineString(ring, 'XY'))) });
}
