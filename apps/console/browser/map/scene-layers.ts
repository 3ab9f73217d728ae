import Feature from 'ol/Feature';
import { LineString, Point, Polygon } from 'ol/geom';
import ImageLayer from 'ol/layer/Image';
import VectorLayer from 'ol/layer/Vector';
import VectorImageLayer from 'ol/layer/VectorImage';
import VectorSource from 'ol/source/Vector';
import type { Style } from 'ol/style';
import type { Shape, Site } from '../../src/views';
import { coordinateOf } from './extents';
import { linesOf } from './ground-layers';
import { PATH_STYLE, SHAPE_STYLES, SITE_STYLES, markStyle, siteKind } from './map-styles';
import { pictureSource } from './picture-source';
import { SHAPE_KINDS, type Scene, type ShapeKind } from './scene';

/** The layers that change with the view. Shapes are kept as images while the map moves, since they have many corners. */
export class SceneLayers {
  readonly picture = new ImageLayer();
  readonly shapes = SHAPE_KINDS.map((kind) => new VectorImageLayer({ style: SHAPE_STYLES[kind], visible: false }));
  readonly sites = new VectorLayer();
  readonly marks = new VectorLayer({ declutter: 'labels' });
  #shown: Scene = {};

  /** Of the colours that fill an area. */
  setOpacity(opacity: number): void {
    this.picture.setOpacity(opacity);
    SHAPE_KINDS.forEach((kind, i) => this.shapes[i].setOpacity(isFilled(kind) ? opacity : 1));
  }

  show(scene: Scene): void {
    const { picture, sites = [], marks = [], path } = scene;
    if (picture !== this.#shown.picture) this.picture.setSource(picture ? pictureSource(picture) : null);
    SHAPE_KINDS.forEach((kind, i) => {
      if (scene[kind] === this.#shown[kind]) return;
      const shape = scene[kind] ?? [];
      this.shapes[i].setSource(isFilled(kind) ? sourceOf(shape.map(polygonOf)) : linesOf(shape.flat()));
      this.shapes[i].setVisible(shape.length > 0);
    });
    if (scene.sites !== this.#shown.sites) this.sites.setSource(sourceOf(sites.map(siteFeature)));
    if (JSON.stringify([scene.marks, path]) !== JSON.stringify([this.#shown.marks, this.#shown.path])) {
      const line = path ? [styled(new Feature(new LineString(path.map(coordinateOf))), PATH_STYLE)] : [];
      const points = marks.map((mark) => styled(new Feature(new Point(coordinateOf(mark))), markStyle(mark)));
      this.marks.setSource(sourceOf([...line, ...points]));
    }
    this.#shown = scene;
  }
}

function isFilled(kind: ShapeKind): boolean {
  return kind === 'lost' || kind === 'gained';
}

function sourceOf(features: Feature[]): VectorSource {
  return new VectorSource({ features });
}

function styled(feature: Feature, style: Style | Style[]): Feature {
  feature.setStyle(style);
  return feature;
}

function siteFeature(site: Site): Feature {
  return styled(new Feature({ geometry: new Point(coordinateOf(site)), site }), SITE_STYLES[siteKind(site)]);
}

function polygonOf(rings: Shape[number]): Feature {
  let end = 0;
  const ends = rings.map((ring) => (end += ring.length));
  return new Feature(new Polygon(rings.length === 1 ? rings[0] : rings.flat(), 'XY', ends));
}
