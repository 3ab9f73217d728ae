import { ProgressBar } from '../progress-bar';

interface Part {
  readonly $case: string;
  readonly value: unknown;
}

/** The parts of one of the evaluator's answers. Those that tell its progress move a bar instead. */
export async function withProgress<P extends Part>(answer: AsyncIterable<{ part?: P }>, label: string): Promise<P[]> {
  const bar = new ProgressBar();
  const parts: P[] = [];
  try {
    bar.show(0, label);
    for await (const { part } of answer) {
      if (part?.$case === 'progress') bar.show(Number(part.value), label);
      else if (part) parts.push(part);
    }
    return parts;
  } finally {
    bar.clear();
  }
}
