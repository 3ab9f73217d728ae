import type { VNode } from 'preact';
import type { AreaView } from '../../src/views';
import { Figure, Table, Warnings } from '../parts/figures';
import { Link } from '../parts/link';
import { stationAddress } from '../state/address';
import { useFormat, useWords } from '../state/language';

const WORDS = {
  area: { en: 'Covered area', sl: 'Pokrita površina' },
  adopted: { en: 'Adopted area', sl: 'Prevzeto območje' },
  interfered: { en: 'Interfered', sl: 'Moteno' },
  population: { en: 'Population', sl: 'Število prebivalcev' },
  noCensus: { en: 'No population data', sl: 'Ni podatkov o prebivalstvu' },
  interferers: { en: 'Interferers', sl: 'Motilne postaje' },
  noInterferers: {
    en: 'No station is near enough in frequency and distance to interfere.',
    sl: 'Nobena postaja ni po frekvenci in oddaljenosti dovolj blizu, da bi motila sprejem.',
  },
  station: { en: 'Station', sl: 'Postaja' },
  takes: { en: 'Takes km²', sl: 'Moteno km²' },
  municipalities: { en: 'Municipalities', sl: 'Občine' },
  municipality: { en: 'Municipality', sl: 'Občina' },
  areaShare: { en: 'Share of area', sl: 'Delež površine' },
  peopleShare: { en: 'Share of people', sl: 'Delež prebivalcev' },
  people: { en: 'People', sl: 'Prebivalci' },
};

type Props = Pick<AreaView, 'summary'>;

export function AreaFigures({ summary }: Props): VNode {
  const [words, format] = [useWords(WORDS), useFormat()];
  const { areaKm2, interferedKm2, population, municipalities, warnings } = summary;
  const inMunicipalities = municipalities.length > 0 ? `${words.municipalities}: ${municipalities.length}` : undefined;
  return (
    <>
      <div class="figures">
        <Figure
          label={summary.adopted ? words.adopted : words.area}
          value={format.area(areaKm2)}
          note={summary.adopted ? undefined : `${words.interfered}: ${format.area(interferedKm2)}`}
        />
        <Figure
          label={words.population}
          value={format.count(population)}
          note={population === null ? words.noCensus : inMunicipalities}
        />
      </div>
      <Warnings warnings={warnings} />
    </>
  );
}

export function AreaDetails({ summary: { interferers, municipalities, adopted } }: Props): VNode {
  const [words, format] = [useWords(WORDS), useFormat()];
  const mostKm2 = interferers.at(0)?.lostKm2 ?? 0;
  const largestFirst = municipalities.toSorted((a, b) => (b.population ?? b.areaKm2) - (a.population ?? a.areaKm2));
  return (
    <>
      {!adopted && <h2>{words.interferers}</h2>}
      {interferers.length === 0 ? (
        !adopted && <p class="muted">{words.noInterferers}</p>
      ) : (
        <Table
          label={words.interferers}
          headings={[words.station, 'Δ kHz', 'km', words.takes]}
          rows={interferers.map(({ id, name, spacingKhz, distanceKm, lostKm2 }) => [
            <>
              <Link to={stationAddress(id)}>{name || id}</Link>
              {lostKm2 > 0 && <span class="bar" style={{ width: `${(100 * lostKm2) / mostKm2}%` }} />}
            </>,
            format.signed(spacingKhz, 0),
            format.fixed(distanceKm, 0),
            format.fixed(lostKm2, 2),
          ])}
        />
      )}
      {municipalities.length > 0 && (
        <>
          <h2>{words.municipalities}</h2>
          <div class="shares">
            <Table
              label={words.municipalities}
              headings={[words.municipality, 'km²', words.areaShare, words.people, words.peopleShare]}
              rows={largestFirst.map(({ name, areaKm2, totalAreaKm2, population, totalPopulation }) => [
                name,
                format.fixed(areaKm2, 2),
                format.percent(areaKm2, totalAreaKm2),
                format.count(population),
                format.percent(population, totalPopulation),
              ])}
            />
          </div>
        </>
      )}
    </>
  );
}
