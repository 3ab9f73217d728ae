import type { VNode } from 'preact';
import type { AffectedView } from '../../../src/what-if/views';
import { Table } from '../../parts/figures';
import { Link } from '../../parts/link';
import { stationAddress } from '../../state/address';
import { useFormat, useWords } from '../../state/language';
import { Balance } from './balance';
import type { Outcome } from './outcomes';

const WORDS = {
  others: { en: 'Who would lose or gain', sl: 'Vpliv na druge postaje' },
  nobody: {
    en: "No other Slovenian station would lose or gain. Foreign stations' areas are not calculated.",
    sl: 'Pokrivanje drugih slovenskih postaj se ne bi spremenilo. Območja tujih postaj se ne računajo.',
  },
  legal: {
    en: 'What they would lose of their legal areas',
    sl: 'Kaj bi izgubile od svojih določenih območij',
  },
  station: { en: 'Station', sl: 'Postaja' },
  people: { en: 'People', sl: 'Prebivalci' },
  undetermined: { en: 'No legal area', sl: 'Ni določeno' },
};

export function Affected({ outcome: { affected } }: { outcome: Outcome }): VNode {
  const [words, format] = [useWords(WORDS), useFormat()];
  const headings = [words.station, 'km²', words.people];
  const linkTo = ({ id, name }: AffectedView): VNode => <Link to={stationAddress(id)}>{name || id}</Link>;
  const legalLosers = affected.filter(({ legalLost }) => legalLost?.areaKm2);
  return (
    <>
      <h2>{words.others}</h2>
      {affected.length === 0 ? (
        <p class="muted">{words.nobody}</p>
      ) : (
        <Table
          label={words.others}
          headings={headings}
          rows={affected.map((station) => {
            const { frequencyHz, lost, gained, legalLost } = station;
            return [
              <>
                {linkTo(station)}
                <span class="muted tagged">
                  {format.frequency({ band: frequencyHz > 1e7 ? 'fm' : 'mf', frequencyHz })}
                  {!legalLost && <span class="badge">{words.undetermined}</span>}
                </span>
              </>,
              <Balance of="areaKm2" lost={lost} gained={gained} />,
              <Balance of="population" lost={lost} gained={gained} />,
            ];
          })}
        />
      )}
      {legalLosers.length > 0 && (
        <>
          <h3>{words.legal}</h3>
          <Table
            label={words.legal}
            headings={headings}
            rows={legalLosers.map((station) => [
              <>
                {linkTo(station)}
                <small class="block">{station.holder}</small>
              </>,
              <Balance of="areaKm2" lost={station.legalLost} />,
              <Balance of="population" lost={station.legalLost} />,
            ])}
          />
        </>
      )}
    </>
  );
}
