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
  checking: { en: 'Checking…', sl: 'Preverjanje …' },
  untouched: {
    en: 'The polygons are as they were adopted, and give the same cells. Doseg did not compute them, so this does not say that they are right.',
    sl: 'Poligoni so takšni, kot so bili prevzeti, in dajo iste celice. Doseg jih ni izračunal, zato to ne potrjuje njihove pravilnosti.',
  },
  touched: {
    en: 'The adopted polygons, which Doseg did not compute, do NOT agree with their record. “doseg verify” has the details.',
    sl: 'Prevzeti poligoni, ki jih Doseg ni izračunal, se NE ujemajo s svojim zapisom. Podrobnosti izpiše »doseg verify«.',
  },
  revised: {
    en: 'The calculation has been revised since this record was made, so it may give other numbers, and the hash of the inputs was not compared. Verify with the release that made the record to reproduce it.',
    sl: 'Izračun je bil po nastanku tega zapisa spremenjen, zato lahko da drugačne vrednosti, zgoščena vrednost vhodnih podatkov pa ni bila primerjana. Za ponovitev rezultata ga preverite z izdajo, ki je zapis ustvarila.',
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

/** Checks the record and the archive, and computes a determination again, or the cells of an adopted one. */
export function Verification({ determinationId, adopted }: { determinationId: number; adopted: boolean }): VNode {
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
      <TaskState task={task} label={adopted ? words.checking : words.verifying} />
      {task.result && <Findings {...task.result} adopted={adopted} />}
    </>
  );
}

function Findings({
  verified,
  reproduced,
  record,
  warnings,
  revised,
  adopted,
}: VerificationView & { adopted: boolean }): VNode {
  const words = useWords(WORDS);
  const { faults, keptSequence, sealedSequence } = record;
  return (
    <>
      <div class={verified ? 'notice good' : 'notice failure'} role="status">
        {faults.length > 0 && (
          <>
            <strong>{words.altered}</strong>
            {faults.map(({ message }) => (
              <ServiceText text={message} />
            ))}
          </>
        )}
        <p>{adopted ? (reproduced ? words.untouched : words.touched) : reproduced ? words.same : words.differs}</p>
        {faults.length === 0 && (
          <p>
            {words.intact} {keptSequence === undefined ? words.noHead : words.kept(keptSequence)}{' '}
            {sealedSequence > 0 && words.sealed(sealedSequence)}
          </p>
        )}
      </div>
      {revised && <p class="notice caution">{words.revised}</p>}
      <Warnings warnings={warnings} />
    </>
  );
}
