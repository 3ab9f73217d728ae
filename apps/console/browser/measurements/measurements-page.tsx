import type { VNode } from 'preact';
import { useEffect, useId, useState } from 'preact/hooks';
import type { ExampleView } from '../../src/measurement-views';
import type { Site } from '../../src/views';
import { type Reading, ReadingOptions } from '../pages/reading-options';
import { Panel } from '../parts/panel';
import { TaskState } from '../parts/states';
import { addressWith, go, useQuery } from '../state/address';
import { useFormat, useWords } from '../state/language';
import { request } from '../state/request';
import { useResource } from '../state/resource';
import { Store, useStore } from '../state/store';
import { useTask } from '../state/task';
import { type Compared, compare } from './compared';
import { ErrorMap } from './error-map';
import { Findings } from './findings';

const WORDS = {
  title: { en: 'Measurements', sl: 'Meritve' },
  about: {
    en: 'A table (CSV, XLSX, XLS or ODS) with a position and the field strength, and perhaps the height of the antenna: up to 750,000 samples and 128 MiB. Nothing is stored, and no legal area changes.',
    sl: 'Preglednica (CSV, XLSX, XLS ali ODS) s položajem in poljsko jakostjo, lahko tudi z višino antene: do 750.000 vzorcev in 128 MiB. Nič se ne shrani in nobeno določeno območje se ne spremeni.',
  },
  station: { en: 'Measured station', sl: 'Merjena postaja' },
  none: { en: 'Choose a station', sl: 'Izberite postajo' },
  choose: { en: 'Choose a file, or drop it here', sl: 'Izberite datoteko ali jo povlecite sem' },
  example: { en: 'Try made-up measurements', sl: 'Preizkusi z izmišljenimi meritvami' },
  comparing: { en: 'Comparing…', sl: 'Primerjanje …' },
  columns: {
    en: 'Headings, one a line, such as field_dbuvm=Nivo',
    sl: 'Stolpci, po eden v vrstici, na primer field_dbuvm=Nivo',
  },
  grid: { en: 'Grid of the positions', sl: 'Koordinatni sistem položajev' },
};

const READING_NAMES = ['height', 'antennaFactor', 'encoding', 'decimalMark', 'grid', 'sheet', 'columns'] as const;

/** It outlives the page, so that the way back from an explanation needs no second upload. */
const latest = new Store<(Compared & { readonly reading: Reading }) | undefined>(undefined);

export function MeasurementsPage(): VNode {
  const [words, { id = '' }] = [useWords(WORDS), useQuery()];
  const kept = useStore(latest);
  const shown = kept?.station.id === id ? kept : undefined;
  const [file, setFile] = useState(shown && { name: shown.upload.query.name, content: shown.upload.content });
  const [reading, setReading] = useState<Reading>(shown?.reading ?? {});
  const [task, fetching] = [useTask(), useTask()];
  const example = useResource<ExampleView>('/api/measurements/example').value?.example;

  useEffect(() => {
    if (shown && shown.upload.content === file?.content && shown.reading === reading) return;
    latest.set(undefined);
    if (!file || !id) task.reset();
    else {
      const upload = { content: file.content, query: { ...reading, id, name: file.name } };
      task.run(async ({ signal }) => {
        const compared = await compare(upload, signal);
        if (!signal.aborted) latest.set({ ...compared, reading });
      });
    }
  }, [file, id, reading]);

  function choose(input: HTMLInputElement): void {
    const chosen = input.files?.item(0);
    if (!chosen) return;
    // So that the same file can be chosen again once it is mended.
    input.value = '';
    // A copy, so that the downloads are of what is shown.
    fetching.run(async () => setFile({ name: chosen.name, content: await new Response(chosen).blob() }));
  }

  const tryExample = ({ stationId, name }: NonNullable<typeof example>): void =>
    fetching.run(async ({ signal }) => {
      setFile({ name, content: await (await request('/api/measurements/example/file', { signal })).blob() });
      go(addressWith({ id: stationId }), 'replace');
    });

  return (
    <>
      <Panel title={words.title}>
        {!shown && <p class="muted">{words.about}</p>}
        <StationChoice id={id} />
        <label class="drop">
          <strong>{file?.name}</strong>
          {words.choose}
          <input type="file" onChange={({ currentTarget }) => choose(currentTarget)} />
        </label>
        {example && !file && <button onClick={() => tryExample(example)}>{words.example}</button>}
        <ReadingOptions
          reading={reading}
          onApply={setReading}
          names={READING_NAMES}
          labels={{ columns: words.columns, grid: words.grid }}
        />
        <TaskState task={fetching} label={words.comparing} />
        <TaskState task={task} label={words.comparing} />
        {shown && <Findings compared={shown} />}
      </Panel>
      <ErrorMap compared={shown} />
    </>
  );
}

function StationChoice({ id }: { id: string }): VNode {
  const [words, format, control] = [useWords(WORDS), useFormat(), useId()];
  const sites = useResource<Site[]>('/api/sites', { follows: 'station' }).value ?? [];
  const sorted = sites.toSorted(
    (a, b) => (a.name || a.id).localeCompare(b.name || b.id, 'sl') || a.frequencyHz - b.frequencyHz,
  );
  return (
    <div class="field wide">
      <label for={control}>{words.station}</label>
      <select
        id={control}
        value={id}
        onInput={({ currentTarget }) => go(addressWith({ id: currentTarget.value }), 'replace')}
      >
        <option value="">{words.none}</option>
        {id && !sites.some((site) => site.id === id) && <option value={id}>{id}</option>}
        {sorted.map((site) => (
          <option key={site.id} value={site.id}>
            {site.name || site.id}, {format.frequency(site)} ({site.id})
          </option>
        ))}
      </select>
    </div>
  );
}
