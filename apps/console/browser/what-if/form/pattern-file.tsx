import type { VNode } from 'preact';
import type { PatternFileView } from '../../../src/what-if/views';
import { TaskState } from '../../parts/states';
import { ServiceText } from '../../parts/service-text';
import { addressOf } from '../../state/address';
import { nameIn, useLanguage, useWords } from '../../state/language';
import { requestJson } from '../../state/request';
import { useTask } from '../../state/task';
import { type DraftTexts, exactText } from './draft';
import { FileButton, type Upload } from './file-button';

const WORDS = {
  load: { en: 'Load a pattern file', sl: 'Naloži diagram iz datoteke' },
  formats: {
    en: 'MSI Planet, TIA-804 (ADF), SPLAT!, Radio Mobile, or a table of azimuths and values.',
    sl: 'MSI Planet, TIA-804 (ADF), SPLAT!, Radio Mobile ali preglednica azimutov in vrednosti.',
  },
  reading: { en: 'Reading the file…', sl: 'Branje datoteke …' },
  question: {
    en: (name: string) => `What are the values of ${name}?`,
    sl: (name: string) => `Kaj pomenijo vrednosti v datoteki ${name}?`,
  },
  read: {
    en: (name: string, unit: string) => `${name} is read as: ${unit}.`,
    sl: (name: string, unit: string) => `Datoteka ${name} je prebrana kot: ${unit}.`,
  },
  power: { en: 'The power is set to its peak.', sl: 'Moč je nastavljena na njeno največjo vrednost.' },
};

const UNITS = {
  db: { en: 'Attenuation in dB', sl: 'Slabljenje v dB' },
  gain: { en: 'Gain in dB', sl: 'Dobitek v dB' },
  dbi: { en: 'Gain in dB', sl: 'Dobitek v dB' },
  field: { en: 'Relative field', sl: 'Relativna jakost polja' },
  percent: { en: 'Relative field in %', sl: 'Relativna jakost polja v %' },
  w: { en: 'Power in W', sl: 'Moč v W' },
  kw: { en: 'Power in kW', sl: 'Moč v kW' },
  dbw: { en: 'Power in dBW', sl: 'Moč v dBW' },
  dbm: { en: 'Power in dBm', sl: 'Moč v dBm' },
  dbk: { en: 'Power in dBkW', sl: 'Moč v dBkW' },
};

export interface PatternFileProps {
  /** NaN while the form has none. */
  readonly powerKw: number;
  readonly onType: (typed: Partial<DraftTexts>) => void;
}

export function PatternFile({ powerKw, onType }: PatternFileProps): VNode {
  const [words, units, language] = [useWords(WORDS), useWords(UNITS), useLanguage()];
  const task = useTask<PatternFileView & { upload: Upload }>();

  const read = (upload: Upload, unit?: string): void =>
    task.run(async ({ signal }) => {
      const address = addressOf('/api/pattern-file', { name: upload.name, unit, powerKw: powerKw || undefined });
      const view = await requestJson<PatternFileView>(address, { body: upload.content, signal });
      if ('pattern' in view) {
        const { attenuationDb, powerKw: peakKw } = view.pattern;
        const pattern = attenuationDb.map((db) => exactText(db, language)).join(' ');
        onType({ pattern, turn: '', ...(peakKw !== undefined && { power: exactText(peakKw, language) }) });
      }
      return { ...view, upload };
    });

  const { result } = task;
  return (
    <>
      <FileButton label={words.load} onFile={read} />
      <TaskState task={task} label={words.reading} />
      {!result ? (
        <small>{words.formats}</small>
      ) : 'pattern' in result ? (
        <small role="status">
          {words.read(result.upload.name, nameIn(units, result.scale))}{' '}
          {result.pattern.powerKw !== undefined && words.power}
        </small>
      ) : (
        <div class="notice caution" role="alert">
          <strong>{words.question(result.upload.name)}</strong>
          <ServiceText class="capital" text={`${result.doubt.cause}.`} />
          <div class="buttons small">
            {result.doubt.choices.map((unit) => (
              <button type="button" onClick={() => read(result.upload, unit)}>
                {nameIn(units, unit)}
              </button>
            ))}
          </div>
        </div>
      )}
    </>
  );
}
