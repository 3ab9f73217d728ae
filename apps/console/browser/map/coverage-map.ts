import type { Position } from '@doseg/grid';
import OlMap from 'ol/Map';
import View from 'ol/View';
import type { Coordinate } from 'ol/coordinate';
import { type Extent, buffer, isEmpty } from 'ol/extent';
import { defaults as defaultInteractions } from 'ol/interaction/defaults';
import TileLayer from 'ol/layer/Tile';
import type { DatasetView, SessionView, Site } from '../../src/views';
import { Store } from '../state/store';
import { gridExtent, positionOf, ringsExtent } from './extents';
import { GroundLayers } from './ground-layers';
import { D96_TM } from './projection';
import type { Scene } from './scene';
import { SceneLayers } from './scene-layers';

const METRES_PER_PIXEL = { least: 4, most: 3200, leastToFit: 15 };
/** Clear of the controls: top, right, bottom, left. */
const PADDING_PX = [64, 36, 64, 36];
const OPACITY_OVER_BACKGROUND = 0.65;
const HIT_PX = 5;
const BEYOND_TERRAIN_M = 100_000;

export type OnPick = (place: Position, sites: Site[]) => void;

/** The one map. It outlives the views, so that its tiles and its place are kept between them. */
class CoverageMap {
  /** Metres a pixel, after each move. */
  readonly resolution = new Store(METRES_PER_PIXEL.most);
  /** Of the colours that fill an area, from 0 to 1. */
  readonly opacity = new Store(1);
  onPick?: OnPick;

  readonly #background = new TileLayer();
  readonly #ground = new GroundLayers();
  readonly #layers = new SceneLayers();
  readonly #map: OlMap;
  #scene: Scene = {};
  #dataset?: DatasetView;
  #focusKey?: string;

  constructor() {
    const { land, relief, municipalities, border, places } = this.#ground;
    const { picture, shapes, sites, marks } = this.#layers;
    this.#map = new OlMap({
      controls: [],
      interactions: defaultInteractions({ altShiftDragRotate: false, pinchRotate: false, doubleClickZoom: false }),
      layers: [land, this.#background, picture, relief, municipalities, border, ...shapes, sites, places, marks],
    });
    this.opacity.subscribe(() => this.#layers.setOpacity(this.opacity.value));
    this.#map.on('click', ({ coordinate }) => this.#pick(coordinate));
    this.#map.on('moveend', () => this.resolution.set(this.#map.getView().getResolution() ?? METRES_PER_PIXEL.most));
    this.#map.on('change:size', () => this.#focus());
    this.#map.on('rendercomplete', () => {
      if (this.#dataset) this.#map.getTargetElement()?.setAttribute('data-drawn', this.#scene.name ?? '');
    });
  }

  attach(element: HTMLElement | undefined): void {
    this.#map.setTarget(element);
  }

  showGround(dataset: DatasetView): void {
    if (dataset.id === this.#dataset?.id) return;
    this.#dataset = dataset;
    this.#focusKey = undefined;
    this.#ground.show(dataset);
    this.#map.setView(
      new View({
        projection: D96_TM,
        extent: buffer(gridExtent(dataset.grid), BEYOND_TERRAIN_M),
        constrainOnlyCenter: true,
        minResolution: METRES_PER_PIXEL.least,
        maxResolution: METRES_PER_PIXEL.most,
        enableRotation: false,
      }),
    );
    this.#focus();
  }

  /** Asks again for the tiles, some of which may have failed. */
  reloadGround(): void {
    if (this.#dataset) this.#ground.show(this.#dataset);
  }

  async showBackground(background: SessionView['background']): Promise<void> {
    const source = background && (await (await import('./background-source')).backgroundSource(background));
    this.#background.setSource(source ?? null);
    this.#ground.relief.setVisible(!source);
    this.#ground.places.setVisible(!source);
    this.opacity.set(source ? OPACITY_OVER_BACKGROUND : 1);
  }

  show(scene: Scene): void {
    if (scene.name !== this.#scene.name) this.#map.render();
    this.#scene = scene;
    this.#layers.show(scene);
    this.#focus();
  }

  zoomBy(steps: number): void {
    const view = this.#map.getView();
    const duration = matchMedia('(prefers-reduced-motion)').matches ? 0 : 180;
    view.animate({ zoom: (view.getZoom() ?? 0) + steps, duration });
  }

  pickCentre(): void {
    const centre = this.#map.getView().getCenter();
    if (centre) this.#pick(centre);
  }

  #pick(coordinate: Coordinate): void {
    const features = this.#map.getFeaturesAtPixel(this.#map.getPixelFromCoordinate(coordinate), {
      hitTolerance: HIT_PX,
      layerFilter: (layer) => layer === this.#layers.sites,
    });
    const sites = features.map((feature) => feature.get('site') as Site);
    this.onPick?.(positionOf(coordinate), sites);
  }

  #focus(): void {
    const { focus } = this.#scene;
    if (!this.#dataset || !this.#map.getSize()?.every((px) => px > 0)) return;
    if (this.#focusKey !== undefined && (!focus || focus.key === this.#focusKey)) return;
    this.#focusKey = focus?.key ?? '';
    const extent = focus && !isEmpty(focus.extent) ? focus.extent : territoryExtent(this.#dataset);
    this.#map.getView().fit(extent, { padding: PADDING_PX, minResolution: METRES_PER_PIXEL.leastToFit });
  }
}

function territoryExtent({ border, grid }: DatasetView): Extent {
  return border.length > 0 ? ringsExtent(border) : gridExtent(grid);
}

export const coverageMap = new CoverageMap();
