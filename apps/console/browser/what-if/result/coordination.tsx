import type { ComponentChildren, VNode } from 'preact';
import type { CoordinatedPlaceView, CoordinatedView, CoordinationView, UsableField } from '../../../src/what-if/views';
import { Table } from '../../parts/figures';
import { Link } from '../../parts/link';
import { stationAddress } from '../../state/address';
import { useFormat, useLanguage, useWords } from '../../state/language';

const WORDS = {
  title: { en: 'Coordination under GE84', sl: 'Usklajevanje po sporazumu GE84' },
  unverified: {
    en: "Unverified: the usable field strength has not been checked against the agreement's Annex 2.",
    sl: 'Nepreverjeno: izračun uporabne poljske jakosti ni preverjen po prilogi 2 sporazuma.',
  },
  consult: { en: 'Whom to consult', sl: 'S kom se je treba uskladiti' },
  nobody: { en: 'No country is nearer than its limit.', sl: 'Nobena država ni bližje od mejne razdalje.' },
  border: { en: 'Border km', sl: 'Do meje km' },
  limit: { en: 'Limit km', sl: 'Prag km' },
  aeronautical: {
    en: 'These may have to be asked about aeronautical radionavigation',
    sl: 'Glede zrakoplovne radionavigacije bo morda treba vprašati',
  },
  stations: { en: 'Usable field strength, dB(µV/m)', sl: 'Uporabna poljska jakost, dB(µV/m)' },
  none: { en: 'No station is within 400 kHz and 1,000 km.', sl: 'V razmiku 400 kHz in 1000 km ni nobene postaje.' },
  station: { en: 'Station', sl: 'Postaja' },
  before: { en: 'Before', sl: 'Prej' },
  after: { en: 'After', sl: 'Potem' },
  cut: { en: 'Cut dB', sl: 'Znižanje dB' },
  accepted: { en: 'accepted', sl: 'ni potrebno' },
  noCut: { en: 'none will do', sl: 'ne zadošča' },
  refused: { en: 'Not normally accepted', sl: 'Praviloma nesprejemljivo' },
  site: { en: 'Its site', sl: 'Lokacija' },
  testPoint: { en: 'Test point', sl: 'Preskusna točka' },
  reference: { en: 'reference', sl: 'referenca' },
  rule: {
    en: 'Normally accepted is at most 54 dB(µV/m), or 0.5 dB above the reference. Where none is shown, the reference is the value before. The cut is of the power in that direction.',
    sl: 'Praviloma je sprejemljivo največ 54 dB(µV/m) ali 0,5 dB nad referenco. Kjer ta ni navedena, je referenca prejšnja vrednost. Znižanje velja za moč v tisti smeri.',
  },
};

const LEAST_SHOWN = 4;

export function Coordination({ coordination, suffix }: { coordination: CoordinationView; suffix: string }): VNode {
  const [words, format, language] = [useWords(WORDS), useFormat(), useLanguage()];
  const { consult, stations, aeronauticalCountries } = coordination;
  const countryName = (code: string): string => new Intl.DisplayNames(language, { type: 'region' }).of(code) ?? code;
  const where = ({ distanceKm, azimuthDeg, referenceBasis, referenceDbuvm = NaN }: CoordinatedPlaceView): string =>
    `${format.fixed(distanceKm, 0)} km · ${format.fixed(azimuthDeg, 0)}°` +
    (referenceBasis === 'before' ? '' : ` · ${words.reference} ${format.fixed(referenceDbuvm, 1)}`);
  const cells = ({
    beforeDbuvm = NaN,
    afterDbuvm = NaN,
    acceptable,
    reductionDb,
  }: UsableField): ComponentChildren[] => [
    format.fixed(beforeDbuvm, 1),
    format.fixed(afterDbuvm, 1),
    acceptable ? (
      <span class="muted">{words.accepted}</span>
    ) : (
      // Rounded up, so that the cut that is shown is enough.
      <strong class="lost">
        {reductionDb === undefined ? words.noCut : format.fixed(Math.ceil(reductionDb * 10) / 10, 1)}
      </strong>
    ),
  ];
  const rowsOf = (station: CoordinatedView): ComponentChildren[][] => {
    const { stationId, name, country, frequencyHz, acceptable, places } = station;
    const heading = (
      <>
        <Link to={stationAddress(stationId)}>{name || stationId}</Link> ({country})
        <small class="block">{`${format.frequency({ band: 'fm', frequencyHz })} · ${where(places[0])}`}</small>
        {!acceptable && <small class="block lost">{words.refused}</small>}
      </>
    );
    const placeRows = places.map((place) => [
      <small class="block indented">{`${place.name || words[place.testPoint ? 'testPoint' : 'site']} · ${where(place)}`}</small>,
      ...cells(place),
    ]);
    return [[heading, ...cells(station)], ...(places.length > 1 ? placeRows : [])];
  };
  const alwaysShown = stations.filter(({ acceptable }, i) => !acceptable || i < LEAST_SHOWN);
  return (
    <>
      <h2>{words.title + suffix}</h2>
      <p class="notice caution">{words.unverified}</p>
      {consult.length === 0 ? (
        <p class="muted">{words.nobody}</p>
      ) : (
        <Table
          label={words.consult}
          headings={[words.consult, words.border, words.limit]}
          first={consult.length}
          rows={consult.map(({ country, distanceKm, limitKm }) => [
            countryName(country),
            distanceKm < 1 ? '< 1' : format.fixed(distanceKm, 0),
            format.fixed(limitKm, 0),
          ])}
        />
      )}
      {aeronauticalCountries.length > 0 && (
        <small>{`${words.aeronautical}: ${aeronauticalCountries.map(countryName).join(', ')}.`}</small>
      )}
      <h3>{words.stations}</h3>
      {stations.length === 0 ? (
        <p class="muted">{words.none}</p>
      ) : (
        <Table
          label={words.stations}
          headings={[words.station, words.before, words.after, words.cut]}
          first={alwaysShown.flatMap(rowsOf).length}
          rows={stations.flatMap(rowsOf)}
        />
      )}
      <small>{words.rule}</small>
    </>
  );
}
