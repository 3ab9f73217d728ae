import { type Warning, slovenianDate } from '@doseg/act';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Warnings } from '../parts/figures';
import { Failure } from '../parts/states';
import { addressOf } from '../state/address';
import { useLanguage, useWords } from '../state/language';
import { request } from '../state/request';
import { saveFile } from '../state/save-file';
import { useTask } from '../state/task';
import { useListQuery } from './list-address';

const WORDS = {
  download: { en: 'Download the list as', sl: 'Prenesi seznam kot' },
  fileName: { en: 'stations', sl: 'postaje' },
};

const FORMATS = { xlsx: 'XLSX', csv: 'CSV', gpkg: 'GeoPackage' };

/** Every match of the list's filter, in its order, and not only the rows that are shown. */
export function ListDownload(): VNode {
  const [words, language, query, task] = [useWords(WORDS), useLanguage(), useListQuery(), useTask<Warning[]>()];
  const [chosen, setChosen] = useState('');
  const download = (format: string): void => {
    setChosen(format);
    task.run(async ({ signal }) => {
      const response = await request(addressOf('/api/report', { ...query, format, language }), { signal });
      saveFile(`${words.fileName}-${slovenianDate(new Date())}.${format}`, await response.blob());
      return JSON.parse(decodeURIComponent(response.headers.get('doseg-warnings') ?? '[]')) as Warning[];
    });
  };
  return (
    <>
      <span class="muted" aria-hidden="true">
        {words.download}
      </span>
      {Object.entries(FORMATS).map(([format, label]) => (
        <button
          type="button"
          aria-label={`${words.download} ${label}`}
          aria-busy={task.busy && chosen === format}
          onClick={() => download(format)}
        >
          {label}
        </button>
      ))}
      {task.result && <Warnings warnings={task.result} />}
      {task.fault && <Failure fault={task.fault} />}
    </>
  );
}
