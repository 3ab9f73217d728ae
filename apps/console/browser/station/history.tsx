import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { ChangeView, HistoryView, StatusView } from '../../src/views';
import { Changes } from '../parts/changes';
import { Table } from '../parts/figures';
import { Field, Form } from '../parts/form';
import { Failure, Loaded } from '../parts/states';
import { STATION_WORDS } from '../parts/station-words';
import { addressOf } from '../state/address';
import { useFormat, useWords } from '../state/language';
import { useResource } from '../state/resource';
import { useRights } from '../state/session';
import { useWrite } from '../state/write';
import { DeterminationList } from './determination-list';
import { Undo } from './undo';

const WORDS = {
  changes: { en: 'Changes', sl: 'Spremembe' },
  evaluations: { en: 'Evaluations', sl: 'Izračuni' },
  time: { en: 'Time', sl: 'Čas' },
  people: { en: 'People', sl: 'Prebivalci' },
  more: { en: 'Show earlier entries', sl: 'Prikaži starejše zapise' },
  revoke: { en: 'Revoke the station', sl: 'Prekliči postajo' },
  revokeWhat: {
    en: 'It will no longer be evaluated or interfere. Its history and determinations stay.',
    sl: 'Postaja se ne bo več računala in ne bo motila drugih. Zgodovina in določitve območja ostanejo.',
  },
};

const PAGE_SIZE = 50;

/** Only a station's latest revision can be undone. */
const isRevision = ({ action }: ChangeView): boolean =>
  ['created', 'updated', 'revoked', 'reinstated'].includes(action);

export function History({ status }: { status: StatusView }): VNode {
  const [words, format, may] = [useWords(WORDS), useFormat(), useRights()];
  const stationId = status.station.id;
  const [limit, setLimit] = useState(PAGE_SIZE);
  const history = useResource<HistoryView>(addressOf('/api/history', { stationId, limit }), {
    follows: 'register',
    subject: stationId,
  });
  return (
    <Loaded resource={history}>
      {({ changes, determinations, evaluations }) => (
        <>
          <h2>{words.changes}</h2>
          <Changes
            changes={changes.items}
            of={stationId}
            controls={(change) =>
              may.edit && change === changes.items.find(isRevision) && <Undo sequence={change.sequence} />
            }
          />
          {determinations.items.length > 0 && (
            <DeterminationList status={status} determinations={determinations.items} />
          )}
          {evaluations.items.length > 0 && (
            <>
              <h2>{words.evaluations}</h2>
              <Table
                label={words.evaluations}
                headings={[words.time, 'km²', words.people]}
                rows={evaluations.items.map(({ time, areaKm2, population }) => [
                  format.time(time),
                  format.fixed(areaKm2, 2),
                  format.count(population),
                ])}
              />
            </>
          )}
          {[changes, determinations, evaluations].some(({ more }) => more) && (
            <button onClick={() => setLimit(4 * limit)}>{words.more}</button>
          )}
          {may.edit && status.validity !== 'revoked' && <Revoke status={status} />}
        </>
      )}
    </Loaded>
  );
}

function Revoke({ status: { station, etag } }: { status: StatusView }): VNode {
  const [words, labels] = [useWords(WORDS), useWords(STATION_WORDS)];
  const [reason, setReason] = useState('');
  const write = useWrite('/api/revoke', { stationId: station.id, etag, reason });
  return (
    <details>
      <summary>{words.revoke}</summary>
      <Form label={words.revoke} onSubmit={write.send}>
        <p class="muted">{words.revokeWhat}</p>
        <Field wide required label={labels.reason} value={reason} onValue={setReason} />
        <button disabled={write.busy}>{words.revoke}</button>
        {write.fault && <Failure fault={write.fault} />}
      </Form>
    </details>
  );
}
