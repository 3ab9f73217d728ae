import type { ComponentChildren, VNode } from 'preact';
import type { AreaFileView } from '../../src/legal-area-views';
import { Facts } from '../parts/figures';
import { Link } from '../parts/link';
import { ServiceText } from '../parts/service-text';
import { useFormat, useWords } from '../state/language';
import { SYSTEM_NAMES } from './area-reading';
import { DifferenceTable } from './difference-table';

const WORDS = {
  refused: {
    en: 'The file has faults, so nothing is adopted.',
    sl: 'V datoteki so napake, zato ni prevzeto nobeno območje.',
  },
  faults: { en: 'Faults', sl: 'Napake' },
  valid: { en: 'The file has no faults. Areas to adopt', sl: 'V datoteki ni napak. Območij za prevzem' },
  done: { en: 'Areas adopted', sl: 'Prevzetih območij' },
  compare: { en: 'Compare them on the map', sl: 'Primerjaj jih na karti' },
  idField: { en: 'Ids were read from the field', sl: 'Oznake so prebrane iz polja' },
  system: { en: 'Coordinates were read in', sl: 'Koordinate so prebrane v sistemu' },
};

/** `children` is the way to go on, above the table, which may be long. */
export function AreaFileReport(props: { report: AreaFileView; done: boolean; children: ComponentChildren }): VNode {
  const [words, format] = [useWords(WORDS), useFormat()];
  const { readAs, notes, faults, adopted } = props.report;
  return (
    <>
      {readAs && (
        <Facts
          rows={[
            [words.idField, readAs.idField],
            [words.system, readAs.epsg in SYSTEM_NAMES ? SYSTEM_NAMES[readAs.epsg] : `EPSG:${readAs.epsg}`],
          ]}
        />
      )}
      {notes.map((note) => (
        <ServiceText class="notice caution" text={note} />
      ))}
      {faults.length > 0 ? (
        <>
          <p class="notice failure" role="alert">
            {words.refused} {words.faults}: {format.count(faults.length)}.
          </p>
          <ol class="findings" aria-label={words.faults}>
            {faults.map((fault) => (
              <li>
                <ServiceText text={fault} />
              </li>
            ))}
          </ol>
        </>
      ) : (
        <>
          <p class={props.done ? 'notice good' : 'notice'} role="status">
            {props.done ? words.done : words.valid}: {format.count(adopted.length)}.{' '}
            {props.done && <Link to="/adopted">{words.compare}</Link>}
          </p>
          {!props.done && props.children}
          <DifferenceTable adopted={adopted} />
        </>
      )}
    </>
  );
}
