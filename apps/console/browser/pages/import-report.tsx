import type { VNode } from 'preact';
import type { ImportView } from '../../src/views';
import { Figure, Table } from '../parts/figures';
import { Link } from '../parts/link';
import { ServiceText } from '../parts/service-text';
import { StationChanges } from '../parts/station-changes';
import { useFormat, useWords } from '../state/language';

const WORDS = {
  refused: { en: 'The file has faults, so nothing is imported.', sl: 'V datoteki so napake, zato ni uvoženo nič.' },
  faults: { en: 'Faults', sl: 'Napake' },
  row: { en: 'Row', sl: 'Vrstica' },
  column: { en: 'Column', sl: 'Stolpec' },
  cause: { en: 'Fault', sl: 'Opis napake' },
  valid: { en: 'The file has no faults. An import would give:', sl: 'V datoteki ni napak. Uvoz bi pomenil:' },
  done: { en: 'The register is imported.', sl: 'Register je uvožen.' },
  stations: { en: 'Go to the stations', sl: 'Na seznam postaj' },
  created: { en: 'New', sl: 'Nove' },
  updated: { en: 'Revised', sl: 'Spremenjene' },
  reinstated: { en: 'Reinstated', sl: 'Obnovljene' },
  unchanged: { en: 'Unchanged', sl: 'Nespremenjene' },
  revoked: { en: 'Revoked', sl: 'Preklicane' },
};

const FIRST_FAULTS = 100;

export function ImportReport({ report, done }: { report: ImportView; done: boolean }): VNode {
  const [words, format] = [useWords(WORDS), useFormat()];
  const { faults, notes, result, changes = [] } = report;
  return (
    <>
      {result ? (
        <>
          <p class={done ? 'notice good' : ''} role="status">
            {done ? words.done : words.valid} {done && <Link to="/">{words.stations}</Link>}
          </p>
          <div class="figures">
            {(['created', 'updated', 'reinstated', 'revoked', 'unchanged'] as const).map((kind) => (
              <Figure label={words[kind]} value={format.count(result[kind])} />
            ))}
          </div>
          <StationChanges changes={changes} />
        </>
      ) : (
        <div class="faults">
          <p class="notice failure" role="alert">
            {words.refused}
          </p>
          <Table
            label={words.faults}
            headings={[words.row, words.column, words.cause]}
            rows={faults.map(({ row, column, message }) => [row ?? '–', column, <ServiceText text={message} />])}
            first={FIRST_FAULTS}
          />
        </div>
      )}
      {notes.map((note) => (
        <ServiceText class="muted" text={note} />
      ))}
    </>
  );
}
