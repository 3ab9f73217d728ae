import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { useWords } from '../../state/language';
import { type Option, showing } from '../study/study';
import type { Options } from '../study/use-options';
import type { ChangeStudy } from '../study/working-copy';
import { OutcomeReport } from './outcome-report';

const WORDS = {
  title: { en: (label: string) => `Option ${label}`, sl: (label: string) => `Različica ${label}` },
  otherValues: {
    en: 'The form has changed since this was calculated. Calculate to add its values as an option.',
    sl: 'Obrazec se je po tem izračunu spremenil. Z novim izračunom njegove vrednosti dodate kot različico.',
  },
  restore: { en: 'Put these values back in the form', sl: 'Vrni te vrednosti v obrazec' },
  outdated: {
    en: 'The register has changed since this was calculated.',
    sl: 'Register se je po tem izračunu spremenil.',
  },
  missing: { en: 'It has not been calculated yet.', sl: 'Različica še ni izračunana.' },
  refresh: { en: 'Calculate the options again', sl: 'Znova izračunaj različice' },
};

export interface ShownOptionProps {
  readonly option: Option;
  readonly options: Options;
  readonly matchesForm: boolean;
  readonly change: ChangeStudy;
  /** What can be done with its result. */
  readonly children: ComponentChildren;
}

export function ShownOption({ option, options, matchesForm, change, children }: ShownOptionProps): VNode {
  const words = useWords(WORDS);
  const outcome = options.outcomeOf(option);
  const heading = useRef<HTMLHeadingElement>(null);
  // A result appears below a long form, so a new one is brought into view.
  useEffect(() => {
    if (options.task.result) heading.current?.scrollIntoView({ block: 'center' });
  }, [options.task.result]);
  return (
    <section class="stack shown-option">
      <h2 ref={heading}>{words.title(option.label)}</h2>
      {!matchesForm && (
        <div class="notice caution" role="status">
          <p>{words.otherValues}</p>
          <button onClick={() => change((study) => showing(study, option))}>{words.restore}</button>
        </div>
      )}
      {(!outcome || options.isOutdated(outcome)) && !options.task.busy && (
        <div class="notice caution" role="status">
          <p>{outcome ? words.outdated : words.missing}</p>
          <button onClick={options.refresh}>{words.refresh}</button>
        </div>
      )}
      {outcome && <OutcomeReport outcome={outcome} />}
      {outcome && children}
    </section>
  );
}
