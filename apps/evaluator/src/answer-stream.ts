import { EventEmitter, on } from 'node:events';

type Progress = { readonly $case: 'progress'; readonly value: number };

export interface Answer<Part> {
  readonly send: (part: Part) => void;
  readonly onProgress: (share: number) => void;
}

/** The parts that some work sends, as the messages of a stream. Progress only rises, by a hundredth at least. */
export async function* answerStream<Part>(
  work: (answer: Answer<Part>) => Promise<void>,
): AsyncGenerator<{ part: Part | Progress }> {
  const emitter = new EventEmitter();
  const parts = on(emitter, 'part', { close: ['end'] }) as AsyncIterable<[Part | Progress]>;
  const send = (part: Part | Progress): void => void emitter.emit('part', part);
  let told = 0;
  const onProgress = (share: number): void => {
    if (share < told + 0.01) return;
    told = share;
    send({ $case: 'progress', value: share });
  };

  const working = work({ send, onProgress });
  const end = (): void => void emitter.emit('end');
  working.then(end, end);
  for await (const [part] of parts) yield { part };
  await working;
}
