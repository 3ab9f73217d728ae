import type { Position } from '@doseg/grid';
import type { ComponentChildren, VNode } from 'preact';
import { Panel } from '../parts/panel';
import { go, placeOf, stationAddress, useQuery } from '../state/address';
import { useFormat } from '../state/language';
import { useRights } from '../state/session';
import { withTyped } from './form/draft';
import { ProposalForm } from './form/proposal-form';
import { Comparison } from './result/comparison';
import { ExaminationFiles } from './result/examination-files';
import { OutcomeMap } from './result/outcome-map';
import { ProposalReason } from './result/proposal-reason';
import { ShownOption } from './result/shown-option';
import { RegisterForm } from './study/register-form';
import { type Study, hasRoomFor, optionLike, withDrafts, withOption } from './study/study';
import { StudyBar } from './study/study-bar';
import { stationsOf, useOptions } from './study/use-options';
import { forgetWorkingCopy, useWorkingCopy } from './study/working-copy';

export interface WorkbenchProps {
  readonly address: string;
  readonly start: Study;
  readonly title: string;
  readonly back?: ComponentChildren;
  readonly onDiscard: () => void;
}

export function Workbench({ address, start, title, back, onDiscard }: WorkbenchProps): VNode {
  const [format, may, query] = [useFormat(), useRights(), useQuery()];
  const [study, change] = useWorkingCopy(address, start);
  const options = useOptions(study, change);
  const { drafts, current } = study;
  const stations = stationsOf(drafts, options.form);
  const shown = study.options.find(({ label }) => label === study.shown);
  const outcome = shown && options.outcomeOf(shown);
  const matchesForm = shown !== undefined && stations !== undefined && optionLike(study, stations) === shown;
  const toSave = stations && hasRoomFor(study, stations) ? withOption(study, { drafts, stations }) : study;
  const place = outcome && placeOf(query.at);

  function move({ latitude, longitude }: Position): void {
    const site = { latitude: format.short(latitude, 5), longitude: format.short(longitude, 5), altitude: undefined };
    change((before) => withDrafts(before, drafts.with(current, withTyped(drafts[current], site))));
  }
  function leave(stationId: string): void {
    forgetWorkingCopy(address);
    go(stationAddress(stationId));
  }

  return (
    <>
      {place ? (
        <ProposalReason {...{ outcome, place, title }} label={study.shown} stationId={query.of} />
      ) : (
        <Panel title={study.saved?.name ?? title} lead={back}>
          <StudyBar {...{ address, change, onDiscard }} study={toSave} latest={start.saved} />
          <ProposalForm {...{ address, study, options, change }} />
          {shown && (
            <ShownOption option={shown} {...{ options, matchesForm, change }}>
              <ExaminationFiles stations={matchesForm ? stations : shown.stations} testPoints={study.testPoints} />
              {may.edit && matchesForm && <RegisterForm key={shown.label} stations={stations} onDone={leave} />}
            </ShownOption>
          )}
        </Panel>
      )}
      <div class="map-column">
        <OutcomeMap
          {...{ outcome, current, place }}
          stations={options.form.map(({ site, texts }) => ({ site, name: texts.name }))}
          onMove={move}
        />
        <Comparison {...{ study, options, change }} />
      </div>
    </>
  );
}
