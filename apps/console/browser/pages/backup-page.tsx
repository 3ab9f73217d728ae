import { Fault } from '@doseg/fault';
import { quantityText } from '@doseg/language';
import type { VNode } from 'preact';
import type { BackupView, FaultView } from '../../src/views';
import { Facts } from '../parts/figures';
import { Panel } from '../parts/panel';
import { ServiceText } from '../parts/service-text';
import { TaskState } from '../parts/states';
import { useLanguage, useWords } from '../state/language';
import { request } from '../state/request';
import { saveFile } from '../state/save-file';
import { useTask } from '../state/task';

const WORDS = {
  title: { en: 'Backup', sl: 'Varnostna kopija' },
  about: {
    en: 'One file with the whole register as it is now: stations, evaluations, determinations, the audit trail, and the datasets that they rest on. Work can go on meanwhile. The file is not encrypted, and the command doseg restore reads it.',
    sl: 'Ena datoteka s celotnim registrom v trenutnem stanju: postaje, izračuni, določitve območja, revizijska sled in podatki, na katerih temeljijo. Delo lahko medtem teče naprej. Datoteka ni šifrirana, prebere pa jo ukaz doseg restore.',
  },
  download: { en: 'Download a backup', sl: 'Prenesi varnostno kopijo' },
  working: { en: 'Copying the register…', sl: 'Kopiranje registra …' },
  saved: { en: 'Downloaded', sl: 'Preneseno' },
  stations: { en: 'Stations', sl: 'Postaje' },
  determinations: { en: 'Determinations', sl: 'Določitve območja' },
  datasets: { en: 'Datasets', sl: 'Nabori podatkov' },
  size: { en: 'Size', sl: 'Velikost' },
  missing: {
    en: 'The file lacks a dataset. What rests on it cannot be verified from this backup.',
    sl: 'V datoteki manjka nabor podatkov. Kar temelji na njem, iz te kopije ni mogoče preveriti.',
  },
};

export function BackupPage(): VNode {
  const [words, task] = [useWords(WORDS), useTask<BackupView>()];
  return (
    <Panel title={words.title} wide>
      <p class="muted">{words.about}</p>
      <p>
        <button type="button" class="primary" disabled={task.busy} onClick={() => task.run(download)}>
          {words.download}
        </button>
      </p>
      <TaskState task={task} label={words.working} />
      {task.result && <Contents backup={task.result} />}
    </Panel>
  );
}

function Contents({ backup }: { backup: BackupView }): VNode {
  const [words, language] = [useWords(WORDS), useLanguage()];
  const count = (value: number): string => quantityText(value, 0, language);
  return (
    <>
      <p role="status">
        {words.saved}: <strong>{fileNameOf(backup)}</strong>
      </p>
      {backup.missingDatasets.map(({ reason }) => (
        <div class="notice failure" role="alert">
          <strong>{words.missing}</strong>
          <ServiceText text={reason} />
        </div>
      ))}
      <Facts
        rows={[
          [words.stations, count(backup.stations)],
          [words.determinations, count(backup.determinations)],
          [words.datasets, count(backup.datasets)],
          [words.size, `${quantityText(backup.sizeBytes / 2 ** 20, 2, language)} MiB`],
          ['SHA-256', backup.sha256],
        ]}
      />
    </>
  );
}

/** The response is the file, then its outcome as JSON, and then the length of that. Only a whole file is saved. */
async function download({ signal }: { signal: AbortSignal }): Promise<BackupView> {
  const body = await (await request('/api/backup', { signal })).blob();
  const outcomeAt = body.size - 4 - new DataView(await body.slice(-4).arrayBuffer()).getUint32(0);
  const outcome = JSON.parse(await body.slice(outcomeAt, -4).text()) as BackupView | { fault: FaultView };
  if ('fault' in outcome) throw new Fault(outcome.fault.code, outcome.fault.message);
  saveFile(fileNameOf(outcome), body.slice(0, outcomeAt, 'application/octet-stream'));
  return outcome;
}

function fileNameOf({ time }: BackupView): string {
  return `doseg-${time.slice(0, 19).replaceAll(':', '')}Z.backup`;
}
