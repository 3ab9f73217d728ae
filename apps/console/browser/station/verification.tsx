import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { VerificationView } from '../../src/views';
import { Warnings } from '../parts/figures';
import { Field, Form } from '../parts/form';
import { ServiceText } from '../parts/service-text';
import { TaskState } from '../parts/states';
import { addressOf } from '../state/address';
import { useWords } from '../state/language';
import { requestJob } from '../state/request';
import { useTask } from '../state/task';

const WORDS = {
  head: { en: 'Head of the chain, from an annex (optional)', sl: 'Zadnji člen verige iz priloge (neobvezno)' },
  verify: { en: 'Verify', sl: 'Preveri' },
  verifying: { en: 'Checking and calculating again…', sl: 'Preverjanje in ponovni izračun …' },
  same: {
    en: 'Calculated again from its recorded inputs, the area is the same.',
    sl: 'Ponovni izračun iz zapisanih vhodnih podatkov da enako območje.',
  },
  differs: {
    en: 'Calculated again from its recorded inputs, the result is NOT the same. “doseg verify” has the details.',
    sl: 'Ponovni izračun iz zapisanih vhodnih podatkov NE da enakega rezultata. Podrobnosti izpiše »doseg verify«.',
  },
  intact: {
    en: 'The register agrees with its chain of hashes, and the archived dataset is whole.',
    sl: 'Register se ujema s svojo verigo zgoščenih vrednosti, arhivirani prostorski podatki pa so nepoškodovani.',
  },
  altered: { en: 'The register’s record is NOT intact.', sl: 'Zapisi v registru NISO nedotaknjeni.' },
  noHead: {
    en: 'Only a head that was kept elsewhere can show that the chain itself has not been rewritten.',
    sl: 'Da ni bila prepisana tudi veriga, lahko pokaže le njen člen, shranjen drugje.',
  },
  kept: {
    en: (sequence: number) =>
      `The given head shows that nothing up to audit entry ${sequence} has been rewritten since.`,
    sl: (sequence: number) => `Vneseni člen potrjuje, da vpisi do št. ${sequence} pozneje niso bili prepisani.`,
  },
  sealed: {
    en: (sequence: number) =>
      `Entries up to ${sequence} were sealed by an upgrade, and are vouched for only from then on.`,
    sl: (sequence: number) =>
      `Vpisi do št. ${sequence} so bili zapečateni ob nadgradnji, zato veriga zanje jamči šele od takrat.`,
  },
};

/** Checks the record and the archive, and computes a determination again. */
export function Verification({ determinationId }: { determinationId: number }): VNode {
  const words = useWords(WORDS);
  const [head, setHead] = useState('');
  const task = useTask<VerificationView>();
  const address = addressOf('/api/verify', { determination: determinationId, head: head.trim() });
  return (
    <>
      <Form label={words.verify} onSubmit={() => task.run((running) => requestJob(address, running))}>
        <Field wide label={words.head} value={head} onValue={setHead} />
        <div class="buttons">
          <button>{words.verify}</button>
        </div>
      </Form>
      <TaskState task={task} label={words.verifying} />
      {task.result && <Findings {...task.result} />}
    </>
  );
}

function Findings({ verified, reproduced, record, warnings }: VerificationView): VNode {
  const words = useWords(WORDS);
  const { faults, keptSequence, sealedSequence } = record;
  return (
    <>
      <div class={verified ? 'notice good' : 'notice failure'} role="status">
        {faults.length > 0 && (
          <>
            <strong>{words.altered}</strong>
            {faults.map(({ message }) => (
              <p>
                <ServiceText text={message} />
              </p>
            ))}
          </>
        )}
        <p>{reproduced ? words.same : words.differs}</p>
        {faults.length === 0 && (
          <p>
            {words.intact} {keptSequence === undefined ? words.noHead : words.kept(keptSequence)}{' '}
            {sealedSequence > 0 && words.sealed(sealedSequence)}
          </p>
        )}
      </div>
      <Warnings warnings={warnings} />
    </>
  );
}
