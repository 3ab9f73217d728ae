import type { VNode } from 'preact';
import type { StatusView } from '../../src/views';
import { lastListAddress } from '../list/list-address';
import { Choices, Link } from '../parts/link';
import { Panel } from '../parts/panel';
import { Empty, Loaded } from '../parts/states';
import { Badges } from '../parts/station-row';
import { ReasonPanel } from '../reason/reason-panel';
import { addressOf, addressWith, placeOf, useQuery } from '../state/address';
import { useFormat, useWords } from '../state/language';
import { type Resource, useResource } from '../state/resource';
import { AreaDetails, AreaFigures } from './area-details';
import { Calculation } from './calculation';
import { StationDecision } from './decision';
import { Downloads } from './downloads';
import { History } from './history';
import { LegalArea } from './legal-area';
import { Parameters } from './parameters';
import { StationMap } from './station-map';
import { type StoredArea, areaNameOf, loadArea } from './stored-area';

const WORDS = {
  stations: { en: 'Stations', sl: 'Postaje' },
  queue: { en: 'Review queue', sl: 'Za pregled' },
  sections: { en: 'Sections', sl: 'Razdelki' },
  area: { en: 'Coverage', sl: 'Pokrivanje' },
  station: { en: 'Station', sl: 'Postaja' },
  history: { en: 'History', sl: 'Zgodovina' },
  whatIf: { en: 'Try a change', sl: 'Preizkusi spremembo' },
  exempt: { en: 'This station has no coverage area.', sl: 'Ta postaja nima območja pokrivanja.' },
  exemptWhy: {
    en: 'Only domestic stations are evaluated, until their decision ends. A foreign one counts as an interferer.',
    sl: 'Območje se računa le za domače postaje, dokler jim odločba ne preneha veljati. Tuje se upoštevajo kot motilne.',
  },
  earlier: { en: 'This is the area as determined by decision', sl: 'Prikazano je območje, določeno z odločbo' },
  present: { en: 'Show the present evaluation', sl: 'Prikaži trenutni izračun' },
};

export function StationPage({ id }: { id: string }): VNode {
  const [words, format] = [useWords(WORDS), useFormat()];
  const { tab = '', at, view, determination } = useQuery();
  const status = useResource<StatusView>(addressOf('/api/station', { stationId: id }), { follows: 'register' });
  const name = areaNameOf(status.value, determination);
  // Determining ends an evaluation's difference, and a new name computes nothing, so the area is then read again.
  const address =
    name && addressOf('/api/area', { ...name, against: status.value?.determination?.id, etag: status.value?.etag });
  const area = useResource(address, { load: loadArea, subject: determination ?? 'latest' });
  const place = area.value?.summary.adopted ? undefined : placeOf(at);
  const tabs = { '': words.area, station: words.station, history: words.history };
  const back =
    view === 'change' ? (
      <Link to="/queue">← {words.queue}</Link>
    ) : (
      <Link to={lastListAddress.value}>← {words.stations}</Link>
    );

  return (
    <>
      {place && area.value ? (
        <ReasonPanel area={area.value} place={place} title={status.value?.station.name || id} />
      ) : (
        <Panel title={status.value?.station.name || id} lead={back}>
          <Loaded resource={status}>
            {(loaded) => (
              <>
                <p class="muted tagged">
                  <strong>{format.frequency(loaded.station)}</strong>
                  <span class="clipped">{id}</span>
                  <Badges status={loaded} />
                </p>
                <Choices class="tabs" label={words.sections} parameter="tab" chosen={tab} options={tabs} />
                <Calculation status={loaded} />
                {tab === 'history' ? (
                  <History status={loaded} />
                ) : tab === 'station' ? (
                  <>
                    <StationDecision status={loaded} />
                    <Parameters station={loaded.station} />
                  </>
                ) : (
                  (name || loaded.state === 'exempt') && <Coverage status={loaded} area={name && area} />
                )}
                {tab !== 'history' && loaded.validity !== 'revoked' && (
                  <Link class="button" to={addressOf('/what-if', { from: id })}>
                    {words.whatIf}
                  </Link>
                )}
              </>
            )}
          </Loaded>
        </Panel>
      )}
      <StationMap status={status.value} area={area.value} place={place} />
    </>
  );
}

function Coverage({ status, area }: { status: StatusView; area?: Resource<StoredArea> }): VNode {
  const words = useWords(WORDS);
  if (!area) return <Empty title={words.exempt}>{words.exemptWhy}</Empty>;
  return (
    <Loaded resource={area}>
      {(shown) => (
        <>
          {shown.determination && (
            <p class="notice">
              {words.earlier} {shown.determination.decisionNumber}.{' '}
              {status.evaluation && (
                <Link to={addressWith({ determination: undefined, view: undefined })}>{words.present}</Link>
              )}
            </p>
          )}
          <AreaFigures summary={shown.summary} />
          <LegalArea status={status} area={shown} />
          <AreaDetails summary={shown.summary} />
          <Downloads area={shown} />
        </>
      )}
    </Loaded>
  );
}
