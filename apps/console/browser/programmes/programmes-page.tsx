import { Verdict, isOfCountry } from '@doseg/act';
import { PROGRAMME_WORDS } from '@doseg/language';
import { MAP_COLOURS, TRANSMITTER_CLASSES } from '@doseg/map-style';
import { type Extent, createEmpty, extend } from 'ol/extent';
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { GroupView, GroupsView } from '../../src/programme-views';
import type { Site } from '../../src/views';
import { areaExtent, siteExtent } from '../map/extents';
import { swatch } from '../map/legend';
import { MapPane } from '../map/map-pane';
import { type Picture, type Scene, WHOLE_TERRITORY } from '../map/scene';
import { Link } from '../parts/link';
import { Panel } from '../parts/panel';
import { Loaded } from '../parts/states';
import { addressOf, addressWith, go, stationAddress, useQuery } from '../state/address';
import { useWords } from '../state/language';
import { type Sending, requestJson } from '../state/request';
import { useResource } from '../state/resource';
import { AreaChoices, ViewChoices, useAreaKind } from './choices';
import { countPicture } from './count-picture';
import { GroupDetails } from './group-details';
import { GroupList } from './group-list';
import { StationChooser, toggleStation } from './station-chooser';

const TITLES = {
  programme: PROGRAMME_WORDS.programmes,
  holder: { en: 'Holders', sl: 'Imetniki' },
  stations: PROGRAMME_WORDS.stations,
};

/** With more, their names would bury the map. */
const MOST_NAMED_SITES = 20;

interface Drawn extends GroupsView {
  readonly pictures: Partial<Record<'evaluated' | 'legal', Picture>>;
  readonly extent: Extent;
}

async function loadGroups(address: string, sending: Sending): Promise<Drawn> {
  const view = await requestJson<GroupsView>(address, sending);
  const group = view.groups.at(0);
  if (!group?.evaluated.cells || !group.legal.cells) return { ...view, pictures: {}, extent: createEmpty() };
  const [evaluated, legal] = await Promise.all(
    [group.evaluated.cells, group.legal.cells].map((cells) => countPicture(cells, TRANSMITTER_CLASSES)),
  );
  const covered = evaluated.values.map((count) => (count > 0 ? Verdict.Covered : 0));
  const extents = group.stations.map((site, i) =>
    i === 0 ? areaExtent(site, evaluated.grid, covered) : siteExtent(site),
  );
  return { ...view, pictures: { evaluated, legal }, extent: extents.reduce(extend, createEmpty()) };
}

function marksOf({ stations }: GroupView): Scene['marks'] {
  const isNamed = stations.length <= MOST_NAMED_SITES;
  return stations.map((site) => ({ ...site, kind: 'transmitter', label: isNamed ? site.name || site.id : undefined }));
}

export function ProgrammesPage(): VNode {
  const [words, titles, kind, query] = [useWords(PROGRAMME_WORDS), useWords(TITLES), useAreaKind(), useQuery()];
  const by = query.by === 'holder' || query.by === 'stations' ? query.by : 'programme';
  const { name = '' } = query;
  const isChoosing = by === 'stations';
  const chosen = name.split('\n').filter((id) => id !== '');
  const address = isChoosing && name === '' ? undefined : addressOf('/api/programmes', { by, name });
  const resource = useResource(address, { follows: 'register', load: loadGroups, subject: isChoosing ? by : address });
  const group = name === '' ? undefined : resource.value?.groups.at(0);
  const sites = useResource<Site[]>('/api/sites', { follows: 'station' }).value;
  const allSites = useMemo(() => sites?.filter((site) => isOfCountry(site, 'SI')), [sites]);
  const [picked, setPicked] = useState<Site[]>([]);

  const isDetail = !isChoosing && name !== '';
  const scene: Scene = {
    name: group ? (resource.fresh ? `programme-${kind}` : undefined) : allSites && 'programmes',
    picture: group && resource.value?.pictures[kind],
    sites: isDetail ? group?.stations : allSites,
    marks: group && marksOf(group),
    focus: isDetail ? resource.value && { key: `${by}:${name}`, extent: resource.value.extent } : WHOLE_TERRITORY,
  };
  const legend = [words.byOne, words.bySeveral].map((label, i) =>
    swatch(label, MAP_COLOURS[TRANSMITTER_CLASSES[i].colour]),
  );
  const pick = (here: Site[]): void => {
    if (isChoosing && here.length === 1) toggleStation(chosen, here[0].id);
    else if (isChoosing) setPicked(here);
    else if (here.length > 0) go(stationAddress(here[0].id));
  };
  return (
    <>
      <Panel
        title={isDetail ? (group?.name ?? name) : titles[by]}
        lead={isDetail && <Link to={addressWith({ name: undefined })}>← {titles[by]}</Link>}
      >
        <div class="filters">
          {!isDetail && <ViewChoices />}
          <AreaChoices />
        </div>
        {isChoosing && <StationChooser sites={allSites ?? []} chosen={chosen} picked={picked} />}
        {address && (
          <Loaded resource={resource.fault ? { ...resource, value: undefined } : resource}>
            {(view) =>
              group ? (
                <GroupDetails group={group} remarks={view.remarks} />
              ) : (
                !isChoosing && <GroupList {...view} by={by} label={titles[by]} />
              )
            }
          </Loaded>
        )}
      </Panel>
      <MapPane scene={scene} legend={group && legend} onPick={(_, here) => pick(here)} />
    </>
  );
}
