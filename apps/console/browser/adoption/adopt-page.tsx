import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { AreaFileView } from '../../src/legal-area-views';
import { Field, Form } from '../parts/form';
import { Link } from '../parts/link';
import { Panel } from '../parts/panel';
import { Empty, Failure, TaskState } from '../parts/states';
import { STATION_WORDS } from '../parts/station-words';
import { type Query, addressOf } from '../state/address';
import { useWords } from '../state/language';
import { newIdempotencyKey, requestJson } from '../state/request';
import { useRights } from '../state/session';
import { useTask } from '../state/task';
import { AreaFileReport } from './area-file-report';
import { type AreaReading, AreaReadingForm } from './area-reading';

const WORDS = {
  title: { en: 'Adopt areas', sl: 'Prevzem območij' },
  back: { en: 'Adopted areas', sl: 'Prevzeta območja' },
  about: {
    en: 'Makes polygons from elsewhere the legal areas of stations that have none. GeoJSON, GeoPackage, KML, or a Shapefile, zipped or as all its files together, up to 32 MiB. The file is checked first, and then adopted whole or not at all.',
    sl: 'Drugje narisani poligoni postanejo pravno veljavna območja postaj, ki območja še nimajo. GeoJSON, GeoPackage, KML ali SHP (v arhivu ZIP ali vse njegove datoteke hkrati), do 32 MiB. Datoteka se najprej preveri, nato pa prevzame v celoti ali sploh ne.',
  },
  notAllowed: { en: 'Your role does not allow adopting areas.', sl: 'Vaša vloga ne dovoljuje prevzema območij.' },
  choose: { en: 'Choose the files, or drop them here', sl: 'Izberite datoteke ali jih povlecite sem' },
  checking: { en: 'Checking the areas…', sl: 'Preverjanje območij …' },
  adopt: { en: 'Adopt', sl: 'Prevzemi' },
};

interface Upload {
  readonly files: readonly (readonly [name: string, size: number])[];
  /** All of them, one after another. */
  readonly content: Blob;
}

export function AdoptPage(): VNode {
  const [words, may] = [useWords(WORDS), useRights()];
  return (
    <Panel title={words.title} lead={<Link to="/adopted">← {words.back}</Link>} wide>
      {may.determine ? <Adoption /> : <Empty title={words.notAllowed} />}
    </Panel>
  );
}

function Adoption(): VNode {
  const [words, labels] = [useWords(WORDS), useWords(STATION_WORDS)];
  const [upload, setUpload] = useState<Upload>();
  const [reading, setReading] = useState<AreaReading>({});
  const [fields, setFields] = useState<readonly string[]>([]);
  const [legalBasis, setLegalBasis] = useState('');
  const [check, write] = [useTask<AreaFileView>(), useTask<AreaFileView>()];
  const idempotencyKey = useMemo(newIdempotencyKey, [upload, reading, legalBasis]);

  function startCheck(chosen: Upload | Promise<Upload>, how: AreaReading): void {
    write.reset();
    check.run(async ({ signal }) => {
      setUpload(await chosen);
      const report = await send(await chosen, how, signal);
      setFields(report.fields);
      return report;
    });
  }
  function choose(input: HTMLInputElement): void {
    const files = [...(input.files ?? [])];
    // So that the same file can be chosen again once it is mended.
    input.value = '';
    if (files.length > 0) startCheck(copyOf(files), reading);
  }
  function readAs(next: AreaReading): void {
    setReading(next);
    if (upload) startCheck(upload, next);
  }

  const report = write.result ?? check.result;
  const done = write.result?.faults.length === 0;
  return (
    <>
      <p class="muted">{words.about}</p>
      <fieldset class="stack" disabled={write.busy}>
        <label class="drop">
          <strong>{upload?.files.map(([name]) => name).join(', ')}</strong>
          {words.choose}
          <input type="file" multiple title={words.choose} onChange={({ currentTarget }) => choose(currentTarget)} />
        </label>
        {upload && !done && <AreaReadingForm reading={reading} fields={fields} onChange={readAs} />}
      </fieldset>
      <TaskState task={check} label={words.checking} />
      {upload && report && (
        <AreaFileReport report={report} done={done}>
          <Form
            label={words.adopt}
            onSubmit={() => write.run(() => send(upload, { ...reading, legalBasis, idempotencyKey }))}
          >
            <Field wide required label={labels.legalBasis} value={legalBasis} onValue={setLegalBasis} />
            <button class="primary" disabled={write.busy} aria-busy={write.busy}>
              {words.adopt}
            </button>
            {write.fault && <Failure fault={write.fault} />}
          </Form>
        </AreaFileReport>
      )}
    </>
  );
}

/** A copy, so that what is adopted is what was checked. */
async function copyOf(files: File[]): Promise<Upload> {
  const content = new Blob([await new Blob(files).arrayBuffer()]);
  return { files: files.map(({ name, size }) => [name, size]), content };
}

function send({ files, content }: Upload, query: Query, signal?: AbortSignal): Promise<AreaFileView> {
  return requestJson(addressOf('/api/adopt', { ...query, files: JSON.stringify(files) }), { body: content, signal });
}
