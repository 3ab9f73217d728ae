import type { VNode } from 'preact';
import type { GroupView, RemarkView } from '../../src/programme-views';
import { Figure, Table } from '../parts/figures';
import { Link } from '../parts/link';
import { stationAddress, useQuery } from '../state/address';
import { useFormat, useWords } from '../state/language';
import { useAreaKind } from './choices';
import { Files } from './files';
import { NetLoss } from './group-list';
import { Municipalities, percent } from './municipalities';
import { Remarks } from './remarks';

const WORDS = {
  area: { en: 'Covered area', sl: 'Pokrita površina' },
  people: { en: 'People', sl: 'Prebivalci' },
  ofAll: { en: 'of all the people', sl: 'vseh prebivalcev' },
  transmitters: { en: 'Transmitters', sl: 'Oddajniki' },
  cells: { en: 'Each area has its people below it.', sl: 'Pod vsako površino je število prebivalcev.' },
  station: { en: 'Station', sl: 'Postaja' },
  whole: { en: 'Covers', sl: 'Pokriva' },
  own: { en: 'Only it covers', sl: 'Pokriva le ta' },
  municipalities: { en: 'Municipalities', sl: 'Občine' },
  map: { en: 'Map', sl: 'Karta' },
};

export function GroupDetails({ group, remarks }: { group: GroupView; remarks: readonly RemarkView[] }): VNode {
  const [words, format, kind, { by, name, area }] = [useWords(WORDS), useFormat(), useAreaKind(), useQuery()];
  const { areaKm2, population, populationShare, contributions, municipalities } = group[kind];
  const extent = (of: (typeof contributions)[number]['own']): VNode => (
    <>
      {format.area(of.areaKm2)}
      {of.population !== undefined && <div class="muted">{format.count(of.population)}</div>}
    </>
  );
  const byStation = new Map(contributions.map((contribution) => [contribution.stationId, contribution]));
  const sizeOf = ({ id }: { id: string }): number => byStation.get(id)?.whole.areaKm2 ?? -1;
  const largestFirst = group.stations.toSorted((a, b) => sizeOf(b) - sizeOf(a));
  const rows = largestFirst.map((station) => {
    const contribution = byStation.get(station.id);
    return [
      <>
        <Link to={stationAddress(station.id)}>{station.name || station.id}</Link>
        <div class="muted">{format.frequency(station)}</div>
      </>,
      ...(contribution ? [extent(contribution.whole), extent(contribution.own)] : ['–', '–']),
    ];
  });
  const share = populationShare === undefined ? undefined : `${percent(format, populationShare)} ${words.ofAll}`;
  return (
    <>
      <div class="figures">
        <Figure
          label={words.area}
          value={format.area(areaKm2)}
          note={`${words.transmitters}: ${contributions.length}`}
        />
        <Figure label={words.people} value={format.count(population)} note={share} />
      </div>
      {group.netLoss && (
        <p class="net-loss">
          <NetLoss {...group.netLoss} />
        </p>
      )}
      <Remarks remarks={remarks} />
      <h2>{words.transmitters}</h2>
      {population !== undefined && <p class="muted">{words.cells}</p>}
      <Table label={words.transmitters} headings={[words.station, words.whole, words.own]} rows={rows} />
      <Municipalities title={words.municipalities} shares={municipalities} />
      <Files
        path="/api/programmes/file"
        query={{ by, name, area }}
        stem={group.name || 'stations'}
        labels={{
          'coverage.geojson': 'GeoJSON',
          'coverage.gpkg': 'GeoPackage',
          'map.png': words.map,
          'municipalities.csv': municipalities.length > 0 && words.municipalities,
        }}
      />
    </>
  );
}
