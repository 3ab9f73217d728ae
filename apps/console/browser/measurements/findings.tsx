import { measuredPoint, worstCells } from '@doseg/act';
import { toGridPoint } from '@doseg/grid';
import { MEASUREMENT_WORDS, leftOutText } from '@doseg/language';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { Facts, Figure, Table, Warnings } from '../parts/figures';
import { Link } from '../parts/link';
import { Failure } from '../parts/states';
import { ServiceText } from '../parts/service-text';
import { addressOf, placeText, stationAddress } from '../state/address';
import { useFormat, useLanguage, useWords } from '../state/language';
import { request } from '../state/request';
import { saveFile } from '../state/save-file';
import { useTask } from '../state/task';
import type { Compared } from './compared';
import { DistancePlots } from './distance-plots';

const WORDS = {
  ...MEASUREMENT_WORDS,
  sign: { en: 'dB, predicted less measured', sl: 'dB, izračun minus meritev' },
  samples: { en: 'Samples', sl: 'Vzorci' },
  onlyPredicted: { en: 'Only the prediction reaches it', sl: 'Doseže jo le izračun' },
  onlyMeasured: { en: 'Only the measurement does', sl: 'Doseže jo le meritev' },
  inSightCells: {
    en: (cells: string, mean: string) => `Cells: ${cells}, with a mean error of ${mean} dB.`,
    sl: (cells: string, mean: string) => `Celic: ${cells}, s povprečno napako ${mean} dB.`,
  },
  worst: { en: 'The largest errors', sl: 'Največje napake' },
  cell: { en: 'Distance', sl: 'Oddaljenost' },
  sight: { en: 'in line of sight', sl: 'optična vidljivost' },
  notes: { en: 'Notes on reading the file', sl: 'Opombe o branju datoteke' },
  files: { en: 'Files', sl: 'Datoteke' },
  'map.png': { en: 'Map', sl: 'Karta' },
  'plot.png': { en: 'Plot', sl: 'Graf' },
  'points.csv': { en: 'Every cell (CSV)', sl: 'Vse celice (CSV)' },
};

const WORST_CELLS = 20;

export function Findings({ compared }: { compared: Compared }): VNode {
  const [words, format, language] = [useWords(WORDS), useFormat(), useLanguage()];
  const { station, summary, cells, leftOut, assumed, notes } = compared;
  const { lossInLineOfSight: inSight, minimumDbuvm, receiverHeightM } = summary;
  const worst = useMemo(
    () => worstCells(cells, WORST_CELLS).map((i) => measuredPoint(cells, i, toGridPoint(station), minimumDbuvm)),
    [compared],
  );
  const atHeight = receiverHeightM === null ? '' : ` ${words.atHeight(format.short(receiverHeightM))}`;
  return (
    <>
      {assumed && <p class="notice caution">{words.madeUp}.</p>}
      <div class="figures" role="status">
        <Figure label={words.mean} value={format.signed(summary.meanErrorDb ?? NaN, 2)} note={words.sign} />
        <Figure label={words.deviation} value={format.fixed(summary.standardDeviationDb ?? NaN, 2)} note="dB" />
      </div>
      <Facts
        rows={[
          [words.cells, format.count(summary.count)],
          [words.samples, format.count(summary.samples)],
          [words.agreement, `${format.fixed(100 * summary.agreementShare, 1)} %`],
          [words.minimum, `${format.short(minimumDbuvm, 2)} dB(µV/m)${atHeight}`],
          [words.onlyPredicted, format.count(summary.onlyPredicted)],
          [words.onlyMeasured, format.count(summary.onlyMeasured)],
        ]}
      />
      {inSight.count > 0 && (
        <p class="notice caution">
          <strong>{words.inSight}.</strong>{' '}
          {words.inSightCells(format.count(inSight.count), format.signed(inSight.meanErrorDb ?? NaN, 2))}
        </p>
      )}
      {leftOut.map((each) => (
        <small>{leftOutText(each, language)}</small>
      ))}
      {notes.length > 0 && (
        <details class="notice" open>
          <summary>{words.notes}</summary>
          {notes.map((note) => (
            <ServiceText text={note} />
          ))}
        </details>
      )}
      <DistancePlots compared={compared} />
      <h2>{words.worst}</h2>
      <Table
        label={words.worst}
        headings={[words.cell, words.predicted, words.measured, 'dB']}
        rows={worst.map((point) => [
          <Link to={stationAddress(station.id, { at: placeText(point) })}>
            {format.fixed(point.distanceKm, 1)} km{point.lossInLineOfSight && `, ${words.sight}`}
          </Link>,
          format.fixed(point.predictedDbuvm, 1),
          format.fixed(point.measuredDbuvm, 1),
          format.signed(point.errorDb, 1),
        ])}
      />
      <Warnings warnings={summary.warnings} />
      <h2>{words.files}</h2>
      <div class="buttons small">
        {(['map.png', 'plot.png', 'points.csv'] as const).map((file) => (
          <Download compared={compared} file={file} label={words[file]} />
        ))}
      </div>
    </>
  );
}

function Download({ compared: { upload }, file, label }: { compared: Compared; file: string; label: string }): VNode {
  const [language, task] = [useLanguage(), useTask()];
  const download = async ({ signal }: { signal: AbortSignal }): Promise<void> => {
    const address = addressOf('/api/measurements/file', { ...upload.query, file, language });
    saveFile(
      `${upload.query.id}-measurements-${file}`,
      await (await request(address, { body: upload.content, signal })).blob(),
    );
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
