import { STATION_RANGES, type Station, changeWarnings } from '@doseg/act';
import type { Position } from '@doseg/grid';
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { ScanView, StatusView, WhatIfView } from '../../src/views';
import { Form } from '../parts/form';
import { Link } from '../parts/link';
import { Panel } from '../parts/panel';
import { Loaded, TaskState } from '../parts/states';
import { ChangeWarnings } from '../parts/station-changes';
import { addressOf, go, stationAddress, useQuery } from '../state/address';
import { useFormat, useLanguage, useWords } from '../state/language';
import { requestJob } from '../state/request';
import { useResource } from '../state/resource';
import { useRights } from '../state/session';
import { useTask } from '../state/task';
import { opened } from '../station/stored-area';
import { DRAFT_FIELDS, type Draft, numberOf, stationOf, typedDraft } from './draft';
import { DraftFields } from './draft-fields';
import { type Outcome, OutcomeReport, Ranking, SaveForm } from './outcome';
import { OutcomeMap } from './outcome-map';

const WORDS = {
  title: { en: 'What if', sl: 'Kaj če' },
  about: {
    en: 'Click the map to place the station. Nothing is stored until you save it.',
    sl: 'Postajo postavite s klikom na karto. Dokler je ne shranite, se v registru nič ne spremeni.',
  },
  proposal: { en: 'Proposed station', sl: 'Predlagana postaja' },
  calculate: { en: 'Calculate', sl: 'Izračunaj' },
  scan: { en: 'Find a frequency', sl: 'Poišči frekvenco' },
  calculating: { en: 'Calculating…', sl: 'Računanje …' },
  scanning: { en: 'Trying the frequencies…', sl: 'Pregled frekvenc …' },
};

/** The station that is changed is read once: its etag stands for what the user saw. */
export function WhatIfPage({ from }: { from?: string }): VNode {
  const words = useWords(WORDS);
  const base = useResource<StatusView>(from && addressOf('/api/station', { stationId: from }));
  if (!from || base.value) return <Proposal base={base.value} />;
  return (
    <Panel title={words.title}>
      <Loaded resource={base}>{() => null}</Loaded>
    </Panel>
  );
}

function Proposal({ base }: { base?: StatusView }): VNode {
  const [words, format, language, may, query] = [useWords(WORDS), useFormat(), useLanguage(), useRights(), useQuery()];
  const typed: Partial<Draft> = Object.fromEntries(
    DRAFT_FIELDS.flatMap((name) => (name in query ? [[name, query[name]]] : [])),
  );
  const draft = typedDraft(typed, base?.station, language);
  const { station, faults } = stationOf(typed, base?.station, language);
  const [tried, setTried] = useState<'calculate' | 'scan'>();
  const [whatIf, scan] = [useTask<Outcome & { of: string }>(), useTask<ScanView & { of: string }>()];

  // A scan chooses the frequency, so any of the band will do.
  const anyFrequency = String(
    (draft.band === 'mf' ? STATION_RANGES.mfFrequencyKhz : STATION_RANGES.fmFrequencyMhz).min,
  );
  const toScan = stationOf({ ...typed, frequency: anyFrequency }, base?.station, language);
  // A result is shown only beside the values that it was calculated for.
  const outcome = whatIf.result?.of === keyOf(station) ? whatIf.result : undefined;
  const ranking = scan.result?.of === keyOf(toScan.station) ? scan.result : undefined;

  // An emptied field differs from an untouched one, so its parameter stays in the address.
  function type(more: Partial<Draft>): void {
    const values: [string, string | undefined][] = Object.entries({ from: base?.station.id, ...typed, ...more });
    const parameters = values.flatMap(([name, value]) => (value === undefined ? [] : [[name, value]]));
    go(`/what-if?${new URLSearchParams(parameters).toString()}`, 'replace');
  }
  const place = ({ latitude, longitude }: Position): void =>
    type({ latitude: format.short(latitude, 5), longitude: format.short(longitude, 5), altitude: undefined });

  function calculate(proposed: Station | undefined): void {
    setTried('calculate');
    if (!proposed) return;
    whatIf.run(async (running) => {
      const view = await requestJob<WhatIfView>('/api/what-if', { ...running, body: { station: proposed } });
      return { ...view, area: view.area && (await opened(view.area)), of: keyOf(proposed) };
    });
  }
  function startScan(): void {
    setTried('scan');
    const body = { station: toScan.station };
    if (!body.station) return;
    scan.run(async (running) => ({
      ...(await requestJob<ScanView>('/api/scan', { ...running, body })),
      of: keyOf(body.station),
    }));
  }
  function tune(frequencyHz: number): void {
    const frequency = format.short(frequencyHz / (draft.band === 'mf' ? 1e3 : 1e6));
    type({ frequency });
    calculate(stationOf({ ...typed, frequency }, base?.station, language).station);
  }

  const site = useMemo(() => {
    const [latitude, longitude] = [numberOf(draft.latitude), numberOf(draft.longitude)];
    return Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180 ? { latitude, longitude } : undefined;
  }, [draft.latitude, draft.longitude]);
  const back = base && <Link to={stationAddress(base.station.id)}>← {base.station.name || base.station.id}</Link>;
  return (
    <>
      <Panel title={words.title} lead={back}>
        <p class="muted">{words.about}</p>
        <Form label={words.proposal} onSubmit={() => calculate(station)}>
          <DraftFields
            draft={draft}
            faults={tried === 'scan' ? toScan.faults : tried ? faults : {}}
            isNew={!base}
            onType={type}
          />
          <div class="buttons">
            <button class="primary">{words.calculate}</button>
            <button type="button" onClick={startScan}>
              {words.scan}
            </button>
          </div>
        </Form>
        {base && station && <ChangeWarnings warnings={changeWarnings(base.station, station)} />}
        <TaskState task={scan} label={words.scanning} />
        {ranking && toScan.station && (
          <Ranking ranking={ranking} band={toScan.station.band} chosenHz={station?.frequencyHz} onChoose={tune} />
        )}
        <TaskState task={whatIf} label={words.calculating} />
        {outcome && station && (
          <OutcomeReport outcome={outcome}>
            {may.edit && <SaveForm station={station} etag={base?.etag} />}
          </OutcomeReport>
        )}
      </Panel>
      <OutcomeMap outcome={outcome} site={site} name={draft.name} onPlace={place} />
    </>
  );
}

/** What a result depends on. */
function keyOf(station: Station | undefined): string {
  return JSON.stringify({ ...station, name: undefined });
}
