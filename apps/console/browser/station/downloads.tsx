import type { VNode } from 'preact';
import { Failure } from '../parts/states';
import { addressOf } from '../state/address';
import { useLanguage, useWords } from '../state/language';
import { request } from '../state/request';
import { saveResponse } from '../state/save-file';
import { useTask } from '../state/task';
import { type AreaName, type StoredArea, nameOf } from './stored-area';

const WORDS = {
  title: { en: 'Files', sl: 'Datoteke' },
  map: { en: 'Map', sl: 'Karta' },
  summary: { en: 'Summary', sl: 'Povzetek' },
};

export function Downloads({ area }: { area: StoredArea }): VNode {
  const words = useWords(WORDS);
  const labels = {
    'coverage.geojson': 'GeoJSON',
    'coverage.gpkg': 'GeoPackage',
    'coverage.kml': 'KML',
    'status.tif': 'GeoTIFF',
    'map.png': words.map,
    'summary.json': words.summary,
  };
  return (
    <>
      <h2>{words.title}</h2>
      <div class="buttons small">
        {Object.entries(labels).map(([name, label]) => (
          <DownloadButton area={nameOf(area)} name={name} label={label} />
        ))}
      </div>
    </>
  );
}

export function DownloadButton(props: { area: AreaName; name: string; label: string }): VNode {
  const { area, name, label } = props;
  const [language, task] = [useLanguage(), useTask()];
  const download = async ({ signal }: { signal: AbortSignal }): Promise<void> => {
    await saveResponse(await request(addressOf('/api/file', { ...area, name, language }), { signal }));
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
