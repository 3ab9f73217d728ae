import type { VNode } from 'preact';
import { Failure } from '../parts/states';
import { type Query, addressOf } from '../state/address';
import { useLanguage, useWords } from '../state/language';
import { request } from '../state/request';
import { saveFile } from '../state/save-file';
import { useTask } from '../state/task';

const WORDS = { title: { en: 'Files', sl: 'Datoteke' } };

interface FilesProps {
  readonly path: string;
  readonly query: Query;
  /** Starts the name of each saved file. */
  readonly stem: string;
  /** By the name of the file. One without a label is left out. */
  readonly labels: Readonly<Record<string, string | false>>;
}

export function Files({ labels, ...source }: FilesProps): VNode {
  return (
    <>
      <h2>{useWords(WORDS).title}</h2>
      <div class="buttons small">
        {Object.entries(labels).map(([file, label]) => label && <FileButton {...source} file={file} label={label} />)}
      </div>
    </>
  );
}

function FileButton({
  path,
  query,
  stem,
  file,
  label,
}: Omit<FilesProps, 'labels'> & { file: string; label: string }): VNode {
  const [language, task] = [useLanguage(), useTask()];
  const download = async ({ signal }: { signal: AbortSignal }): Promise<void> => {
    const response = await request(addressOf(path, { ...query, file, language }), { signal });
    saveFile([stem, query.area, file].filter(Boolean).join('-'), await response.blob());
  };
  return (
    <>
      <button type="button" aria-busy={task.busy} onClick={() => task.run(download)}>
        {label}
      </button>
      {task.fault && <Failure fault={task.fault} />}
    </>
  );
}
