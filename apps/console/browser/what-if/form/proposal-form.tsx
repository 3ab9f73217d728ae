import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { Form } from '../../parts/form';
import { TaskState } from '../../parts/states';
import { useWords } from '../../state/language';
import { Fit } from '../search/fit';
import { Scan } from '../search/scan';
import { type Study, withDrafts } from '../study/study';
import type { Options } from '../study/use-options';
import type { ChangeStudy } from '../study/working-copy';
import { ChangeNotes } from './change-notes';
import { type Draft, type DraftFaults, type DraftField, withTyped } from './draft';
import { DraftFields } from './draft-fields';
import { Fold } from './fold';
import { StationPicker } from './station-picker';
import { TestPoints } from './test-points';

const WORDS = {
  proposal: { en: 'Proposed station', sl: 'Predlagana postaja' },
  calculate: { en: 'Calculate', sl: 'Izračunaj' },
  calculating: { en: 'Calculating…', sl: 'Računanje …' },
  scan: { en: 'Find a frequency', sl: 'Poišči frekvenco' },
  fit: { en: 'Find a pattern that harms nobody', sl: 'Poišči diagram, ki nikogar ne moti' },
};

export interface ProposalFormProps {
  readonly address: string;
  readonly study: Study;
  readonly options: Options;
  readonly change: ChangeStudy;
}

export function ProposalForm({ address, study, options, change }: ProposalFormProps): VNode {
  const words = useWords(WORDS);
  const { drafts, current } = study;
  const read = options.form[current];
  // A field is not faulted for being empty until something has needed it.
  const [needed, setNeeded] = useState<DraftFaults>({});
  const faults = Object.fromEntries(
    Object.entries(read.faults).filter(([field]) => options.isTried || needed[field as DraftField]),
  );
  const fields = useRef<HTMLDivElement>(null);
  useEffect(
    () => fields.current?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus(),
    [needed, options.isTried],
  );

  const edit = (next: (draft: Draft) => Draft): void =>
    change((before) =>
      withDrafts(
        before,
        before.drafts.map((draft, i) => (i === current ? next(draft) : draft)),
      ),
    );
  const name = `${address} ${drafts[current].etag ? read.texts.id : current}`;
  const search = { name, study, onFaults: setNeeded, onTake: options.calculate };
  return (
    <div class="stack" ref={fields}>
      <StationPicker study={study} form={options.form} change={change} />
      <Form label={words.proposal} onSubmit={() => options.calculate()}>
        <DraftFields
          {...{ read, faults }}
          key={current}
          isNew={drafts[current].etag === undefined}
          onType={(typed) => edit((draft) => withTyped(draft, typed))}
        />
        <button class="primary">{words.calculate}</button>
      </Form>
      <ChangeNotes draft={drafts[current]} station={read.station} onReplace={(draft) => edit(() => draft)} />
      <TaskState task={options.task} label={words.calculating} />
      <TestPoints
        points={study.testPoints}
        onPoints={(testPoints) => change((before) => ({ ...before, testPoints, hasChanges: true }))}
      />
      <Fold summary={words.scan}>
        <Scan {...search} chosenHz={read.station?.frequencyHz} />
      </Fold>
      {read.texts.band !== 'mf' && (
        <Fold summary={words.fit}>
          <Fit {...search} />
        </Fold>
      )}
    </div>
  );
}
