import { PROGRAMME_WORDS } from '@doseg/language';
import { MAP_COLOURS, PROGRAMME_CLASSES, classLabel } from '@doseg/map-style';
import type { VNode } from 'preact';
import type { UnservedView } from '../../src/programme-views';
import { swatch } from '../map/legend';
import { MapPane } from '../map/map-pane';
import { type Picture, WHOLE_TERRITORY } from '../map/scene';
import { Figure, Table } from '../parts/figures';
import { Choices } from '../parts/link';
import { Panel } from '../parts/panel';
import { Loaded } from '../parts/states';
import { BAND_WORDS } from '../parts/station-words';
import { addressOf, useQuery } from '../state/address';
import { useFormat, useWords } from '../state/language';
import { type Sending, requestJson } from '../state/request';
import { useResource } from '../state/resource';
import { AreaChoices, ViewChoices, useAreaKind } from './choices';
import { countPicture } from './count-picture';
import { Files } from './files';
import { Municipalities, percent } from './municipalities';
import { Remarks } from './remarks';

const WORDS = {
  ...PROGRAMME_WORDS,
  title: { en: 'Where is there no radio?', sl: 'Kje ni radia?' },
  band: { en: 'Band', sl: 'Frekvenčni pas' },
  both: { en: 'Both', sl: 'Oba' },
  people: { en: 'People', sl: 'Prebivalci' },
  ofArea: { en: 'of the territory', sl: 'ozemlja' },
  ofAll: { en: 'of all the people', sl: 'vseh prebivalcev' },
  notJudged: { en: 'Not judged, for lack of terrain', sl: 'Zunaj izračuna, ker ni podatkov o višinah' },
  byMunicipality: { en: 'No programme, by municipality', sl: 'Brez programa po občinah' },
  municipalities: { en: 'Municipalities', sl: 'Občine' },
  map: { en: 'Map', sl: 'Karta' },
};

async function loadUnserved(address: string, sending: Sending): Promise<UnservedView & { picture: Picture }> {
  const view = await requestJson<UnservedView>(address, sending);
  return { ...view, picture: await countPicture(view.cells, PROGRAMME_CLASSES) };
}

export function UnservedPage(): VNode {
  const [words, bands, kind, { area, band = '' }] = [useWords(WORDS), useWords(BAND_WORDS), useAreaKind(), useQuery()];
  const resource = useResource(addressOf('/api/unserved', { area, band }), { follows: 'register', load: loadUnserved });
  const legend = PROGRAMME_CLASSES.map(({ colour }, i) =>
    swatch(i === 0 ? words.none : `${words.programmes}: ${classLabel(PROGRAMME_CLASSES, i)}`, MAP_COLOURS[colour]),
  );
  const picture = resource.value?.picture;
  return (
    <>
      <Panel title={words.title}>
        <div class="filters">
          <ViewChoices />
          <AreaChoices />
          <Choices
            class="segments"
            label={words.band}
            parameter="band"
            chosen={band}
            options={{ '': words.both, ...bands }}
          />
        </div>
        <Loaded resource={resource}>{(view) => <UnservedFigures {...view} />}</Loaded>
      </Panel>
      <MapPane scene={{ name: picture && `unserved-${kind}`, picture, focus: WHOLE_TERRITORY }} legend={legend} />
    </>
  );
}

function UnservedFigures({ whole, byCount, notJudged, municipalities, remarks }: UnservedView): VNode {
  const [words, format, { area, band }] = [useWords(WORDS), useFormat(), useQuery()];
  const [{ areaKm2, population }] = byCount;
  const rows = PROGRAMME_CLASSES.map(({ least }, i) => {
    const extents = byCount.slice(least, PROGRAMME_CLASSES.at(i + 1)?.least);
    const sumOf = (field: keyof typeof whole): number => extents.reduce((sum, extent) => sum + (extent[field] ?? 0), 0);
    const people = population === undefined ? undefined : sumOf('population');
    return [classLabel(PROGRAMME_CLASSES, i), format.fixed(sumOf('areaKm2'), 2), format.count(people)];
  });
  return (
    <>
      <div class="figures">
        <Figure
          label={words.none}
          value={format.area(areaKm2)}
          note={`${percent(format, areaKm2 / whole.areaKm2)} ${words.ofArea}`}
        />
        <Figure
          label={words.people}
          value={format.count(population)}
          note={
            whole.population ? `${percent(format, (population ?? 0) / whole.population)} ${words.ofAll}` : undefined
          }
        />
      </div>
      {notJudged.areaKm2 > 0 && (
        <p class="muted">
          {words.notJudged}: {format.area(notJudged.areaKm2)}
        </p>
      )}
      <Remarks remarks={remarks} />
      <Municipalities title={words.byMunicipality} shares={municipalities} />
      <h2>{words.countTitle}</h2>
      <Table label={words.countTitle} headings={[words.programmes, 'km²', words.people]} rows={rows} />
      <Files
        path="/api/unserved/file"
        query={{ area, band }}
        stem={['country', band].filter(Boolean).join('-')}
        labels={{
          'programmes.tif': 'GeoTIFF',
          'map.png': words.map,
          'unserved.csv': municipalities.length > 0 && words.municipalities,
        }}
      />
    </>
  );
}
