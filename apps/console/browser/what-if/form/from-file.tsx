import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { ProposalFileView } from '../../../src/what-if/views';
import { type Reading, ReadingOptions } from '../../pages/reading-options';
import { TaskState } from '../../parts/states';
import { addressOf } from '../../state/address';
import { useWords } from '../../state/language';
import { requestJson } from '../../state/request';
import { useTask } from '../../state/task';
import { draftOf } from '../study/study';
import type { Draft } from './draft';
import { FileButton, type Upload } from './file-button';

const WORDS = {
  load: { en: 'Load stations from a file', sl: 'Naloži postaje iz datoteke' },
  formats: {
    en: "An application as a table or JSON, or a neighbour's ITU T01 notice. A known id changes that station.",
    sl: 'Vloga kot preglednica ali JSON ali priglasitev ITU T01 sosednje države. Znana oznaka pomeni spremembo te postaje.',
  },
  reading: { en: 'Reading the file…', sl: 'Branje datoteke …' },
  loaded: { en: 'Stations loaded', sl: 'Naloženih postaj' },
};

export function FromFile({ onAdd }: { onAdd: (drafts: readonly Draft[]) => void }): VNode {
  const [words, task] = [useWords(WORDS), useTask<ProposalFileView>()];
  const [last, setLast] = useState<{ upload: Upload; reading: Reading }>();

  function read(upload: Upload, reading: Reading = {}): void {
    setLast({ upload, reading });
    task.run(async ({ signal }) => {
      const address = addressOf('/api/proposal-file', { name: upload.name, ...reading });
      const view = await requestJson<ProposalFileView>(address, { body: upload.content, signal });
      onAdd(view.stations.map(draftOf));
      return view;
    });
  }

  return (
    <>
      <FileButton label={words.load} onFile={read} />
      <TaskState task={task} label={words.reading} />
      {last && task.fault && (
        <ReadingOptions reading={last.reading} onApply={(reading) => read(last.upload, reading)} />
      )}
      <small role="status">{task.result ? `${words.loaded}: ${task.result.stations.length}` : words.formats}</small>
      {task.result?.notes.map((note) => (
        <small lang="en">{note}</small>
      ))}
    </>
  );
}
