import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { ImportView } from '../../src/views';
import { Field, Form } from '../parts/form';
import { Panel } from '../parts/panel';
import { Failure, TaskState } from '../parts/states';
import { STATION_WORDS } from '../parts/station-words';
import { type Query, addressOf } from '../state/address';
import { useWords } from '../state/language';
import { newIdempotencyKey, requestJson } from '../state/request';
import { useTask } from '../state/task';
import { ImportReport } from './import-report';
import { type Reading, ReadingOptions } from './reading-options';

const WORDS = {
  title: { en: 'Import a register', sl: 'Uvoz registra' },
  about: {
    en: 'A table (CSV, XLSX, XLS or ODS), JSON or ITU notices, up to 32 MiB. The file is checked first, and then imported whole or not at all. Stations that it does not name stay as they are.',
    sl: 'Preglednica (CSV, XLSX, XLS ali ODS), JSON ali priglasitve ITU, do 32 MiB. Datoteka se najprej preveri, nato pa uvozi v celoti ali sploh ne. Postaje, ki jih v njej ni, ostanejo nespremenjene.',
  },
  known: { en: 'Stations that are in the register already', sl: 'Postaje, ki so že v registru' },
  merge: { en: 'Change only the columns that the file has', sl: 'Spremeni le stolpce, ki so v datoteki' },
  replace: { en: 'Replace them whole, clearing the rest', sl: 'Zamenjaj jih v celoti in izbriši ostalo' },
  choose: { en: 'Choose a file, or drop it here', sl: 'Izberite datoteko ali jo povlecite sem' },
  reading: { en: 'Reading the file…', sl: 'Branje datoteke …' },
  import: { en: 'Import', sl: 'Uvozi' },
};

interface Upload {
  readonly name: string;
  readonly content: Blob;
}

export function ImportPage(): VNode {
  const [words, labels] = [useWords(WORDS), useWords(STATION_WORDS)];
  const [upload, setUpload] = useState<Upload>();
  const [reading, setReading] = useState<Reading>({});
  const [mode, setMode] = useState('merge');
  const [reason, setReason] = useState('');
  const [check, write] = [useTask<ImportView>(), useTask<ImportView>()];
  const idempotencyKey = useMemo(newIdempotencyKey, [upload, reading, mode, reason]);

  const send = ({ name, content }: Upload, query: Query, signal?: AbortSignal): Promise<ImportView> =>
    requestJson(addressOf('/api/import', { name, mode, ...query }), { body: content, signal });

  function choose(input: HTMLInputElement): void {
    const file = input.files?.item(0);
    if (!file) return;
    // So that the same file can be chosen again once it is mended.
    input.value = '';
    write.reset();
    check.run(async ({ signal }) => {
      // A copy, so that what is imported is what was checked.
      const chosen = { name: file.name, content: await new Response(file).blob() };
      setUpload(chosen);
      return send(chosen, reading, signal);
    });
  }

  function readAs(next: Reading, nextMode = mode): void {
    setReading(next);
    setMode(nextMode);
    write.reset();
    if (upload) check.run(({ signal }) => send(upload, { ...next, mode: nextMode }, signal));
  }

  const report = write.result ?? check.result;
  return (
    <Panel title={words.title} wide>
      <p class="muted">{words.about}</p>
      <label class="drop">
        <strong>{upload?.name}</strong>
        {words.choose}
        <input type="file" title={words.choose} onChange={({ currentTarget }) => choose(currentTarget)} />
      </label>
      <Field
        wide
        label={words.known}
        value={mode}
        options={{ merge: words.merge, replace: words.replace }}
        onValue={(next) => readAs(reading, next)}
      />
      <ReadingOptions reading={reading} onApply={readAs} />
      <TaskState task={check} label={words.reading} />
      {report && <ImportReport report={report} done={report === write.result} />}
      {upload && check.result?.result && !write.result && (
        <Form
          label={words.import}
          onSubmit={() => write.run(() => send(upload, { ...reading, reason, idempotencyKey }))}
        >
          <Field wide label={labels.reason} value={reason} onValue={setReason} />
          <button class="primary" disabled={write.busy}>
            {words.import}
          </button>
        </Form>
      )}
      {write.fault && <Failure fault={write.fault} />}
    </Panel>
  );
}
