import type { GridPoint, Position } from '@doseg/grid';
import type { VNode } from 'preact';
import type { ReasonView } from '../../../src/views';
import { ground } from '../../map/map-pane';
import { Field } from '../../parts/form';
import { ReasonColumn, isJudged } from '../../reason/reason-panel';
import { addressWith, go } from '../../state/address';
import { useWords } from '../../state/language';
import { requestJson } from '../../state/request';
import { useResource } from '../../state/resource';
import { useStore } from '../../state/store';
import { holds } from './holds';
import { type Outcome, idOf } from './outcomes';

const WORDS = {
  of: {
    en: (label: string) => `With option ${label} in force, the reception of`,
    sl: (label: string) => `Sprejem ob uveljavljeni različici ${label}, za postajo`,
  },
};

export interface ProposalReasonProps {
  readonly outcome: Outcome;
  readonly label?: string;
  readonly place: Position;
  /** A proposed station, or one that it affects. */
  readonly stationId?: string;
  readonly title: string;
}

export function ProposalReason({ outcome, label = '', place, stationId, title }: ProposalReasonProps): VNode {
  const words = useWords(WORDS);
  const border = useStore(ground)?.value?.border ?? [];
  const choices = [...outcome.proposed.map(({ area }) => area.summary.parameters), ...outcome.affected];
  const chosen = choices.find(({ id }) => id === stationId) ?? choices.at(0);
  const body = { stations: outcome.stations, stationId: chosen?.id, ...place };
  const reason = useResource<ReasonView>(JSON.stringify(body), {
    subject: chosen?.id,
    load: (_, sending) => requestJson('/api/what-if-reason', { ...sending, body }),
  });
  // An affected station's cells are not here, so for it the border stands in for them.
  const own = outcome.proposed.find((each) => idOf(each) === chosen?.id);
  const isInside = (point: GridPoint): boolean =>
    own ? isJudged(own.area, point) : border.length === 0 || holds(border, point);
  return (
    <ReasonColumn reason={reason} isInside={isInside} title={title}>
      <div class="fields">
        <Field
          wide
          label={words.of(label)}
          value={chosen?.id ?? ''}
          options={Object.fromEntries(choices.map(({ id, name }) => [id, name || id]))}
          onValue={(of) => go(addressWith({ of }), 'replace')}
        />
      </div>
    </ReasonColumn>
  );
}
