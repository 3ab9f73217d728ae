import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { type Reading, ReadingOptions } from '../../pages/reading-options';
import { ServiceText } from '../../parts/service-text';
import { TaskState } from '../../parts/states';
import { addressOf } from '../../state/address';
import { useWords } from '../../state/language';
import { requestJson } from '../../state/request';
import { useTask } from '../../state/task';
import { FileButton, type Upload } from './file-button';

const WORDS = {
  reading: { en: 'Reading the file…', sl: 'Branje datoteke …' },
  read: { en: (name: string) => `${name} is read.`, sl: (name: string) => `Datoteka ${name} je prebrana.` },
};

export interface TableUploadProps<View> {
  /** The route that reads it. */
  readonly path: string;
  readonly label: string;
  readonly about: string;
  readonly onRead: (view: View) => void;
}

/** A file for the register's readers. When it is refused, the options that may settle its doubts appear. */
export function TableUpload<View extends { notes: readonly string[] }>(props: TableUploadProps<View>): VNode {
  const [words, task] = [useWords(WORDS), useTask<readonly string[]>()];
  const [last, setLast] = useState<{ upload: Upload; reading: Reading }>();

  function read(upload: Upload, reading: Reading = {}): void {
    setLast({ upload, reading });
    task.run(async ({ signal }) => {
      const address = addressOf(props.path, { name: upload.name, ...reading });
      const view = await requestJson<View>(address, { body: upload.content, signal });
      props.onRead(view);
      return view.notes;
    });
  }

  return (
    <>
      <FileButton label={props.label} onFile={read} />
      <TaskState task={task} label={words.reading} />
      {last && task.fault && <ReadingOptions reading={last.reading} onApply={(next) => read(last.upload, next)} />}
      <small role="status">{last && task.result ? words.read(last.upload.name) : props.about}</small>
      {task.result?.map((note) => (
        <ServiceText class="small" text={note} />
      ))}
    </>
  );
}
