import type { ComponentChildren, VNode } from 'preact';
import { useContext, useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import type { DatasetView } from '../../src/views';
import { Failure } from '../parts/states';
import { useFormat, useWords } from '../state/language';
import { changes } from '../state/live';
import type { Resource } from '../state/resource';
import { Session } from '../state/session';
import { Store, useStore } from '../state/store';
import { useTask } from '../state/task';
import { type OnPick, coverageMap } from './coverage-map';
import { Legend, type LegendItem } from './legend';
import { Opacity } from './opacity';
import type { Scene } from './scene';

const WORDS = {
  map: { en: 'Map', sl: 'Karta' },
  keys: {
    en: 'Arrow keys move the map, + and − zoom, Enter picks the centre.',
    sl: 'Puščice premikajo karto, + in − spreminjata merilo, Enter izbere sredino.',
  },
  zoomIn: { en: 'Zoom in', sl: 'Povečaj' },
  zoomOut: { en: 'Zoom out', sl: 'Pomanjšaj' },
  background: { en: 'Background map', sl: 'Podlaga' },
  synthetic: {
    en: 'Synthetic relief: not a real coverage area',
    sl: 'Umetni relief: to ni dejansko območje pokrivanja',
  },
  towns: { en: 'Towns: GURS, CC BY 4.0', sl: 'Kraji: GURS, CC BY 4.0' },
};

const LONGEST_SCALE_BAR_PX = 110;

export const ground = new Store<Resource<DatasetView> | undefined>(undefined);
const backgroundShown = new Store(false);

export interface MapPaneProps {
  readonly scene: Scene;
  readonly legend?: readonly LegendItem[];
  readonly onPick?: OnPick;
  /** Controls and notices, along the top. */
  readonly children?: ComponentChildren;
}

export function MapPane({ scene, legend = [], onPick, children }: MapPaneProps): VNode {
  const words = useWords(WORDS);
  const element = useRef<HTMLDivElement>(null);
  const dataset = useStore(ground);
  useLayoutEffect(() => {
    coverageMap.attach(element.current ?? undefined);
    return () => coverageMap.attach(undefined);
  }, []);
  useLayoutEffect(() => {
    coverageMap.onPick = onPick;
    coverageMap.show(scene);
    if (dataset?.value) coverageMap.showGround(dataset.value);
  });
  useEffect(
    () =>
      changes.subscribe(() => {
        if (changes.value.has('connection')) coverageMap.reloadGround();
      }),
    [],
  );

  return (
    <section class="map-pane" aria-label={words.map}>
      <div class="map-top">
        {children}
        {dataset?.fault && !dataset.value && <Failure fault={dataset.fault} retry={dataset.retry} />}
        <BackgroundSwitch />
        {(scene.picture ?? scene.lost ?? scene.gained) && <Opacity />}
      </div>
      <div
        ref={element}
        class="map"
        tabIndex={0}
        role="application"
        aria-label={words.map}
        aria-describedby="map-keys"
        onKeyDown={({ key }) => {
          if (key === 'Enter') coverageMap.pickCentre();
        }}
      />
      <p id="map-keys">{words.keys}</p>
      <div class="zoom">
        <button aria-label={words.zoomIn} onClick={() => coverageMap.zoomBy(1)}>
          +
        </button>
        <button aria-label={words.zoomOut} onClick={() => coverageMap.zoomBy(-1)}>
          −
        </button>
      </div>
      {legend.length > 0 && <Legend items={legend} />}
      <div class="map-foot">
        {dataset?.value?.synthetic && <strong>{words.synthetic}</strong>}
        {dataset?.value?.builtInPlaces && <span>{words.towns}</span>}
        <span>D96/TM</span>
        <ScaleBar />
      </div>
    </section>
  );
}

function ScaleBar(): VNode {
  const format = useFormat();
  const resolution = useStore(coverageMap.resolution);
  const mostM = LONGEST_SCALE_BAR_PX * resolution;
  const decadeM = 10 ** Math.floor(Math.log10(mostM));
  const lengthM = decadeM * ([5, 2].find((factor) => factor * decadeM <= mostM) ?? 1);
  return (
    <span class="scale-bar" style={{ width: `${lengthM / resolution}px` }}>
      {format.short(lengthM / 1000)} km
    </span>
  );
}

function BackgroundSwitch(): VNode | null {
  const words = useWords(WORDS);
  const { background } = useContext(Session);
  const shown = useStore(backgroundShown);
  const task = useTask();
  if (!background) return null;
  const toggle = (): void =>
    task.run(async () => {
      await coverageMap.showBackground(shown ? undefined : background);
      backgroundShown.set(!shown);
    });
  return (
    <>
      <button class="floating" aria-pressed={shown} onClick={toggle}>
        {words.background}
      </button>
      {task.fault && <Failure fault={task.fault} />}
    </>
  );
}
