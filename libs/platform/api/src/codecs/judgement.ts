import { type Judgement, type StreamedJudgement, Verdict, type Warning, type WarningCode } from '@doseg/act';
import { Fault, required } from '@doseg/fault';
import { cellCount, sharedValues } from '@doseg/grid';
import type { AreaSummary, JudgeAreaResponse, VerdictStrip } from '@doseg/proto/interference/v1/interference';
import type { Warning as WarningMessage } from '@doseg/proto/type/v1/warning';
import { NO_BYTES, pack, unpack } from './packed';
import { placeRuns, verdictsToRuns } from './verdict-runs';

export function warningToMessage(warning: Warning): WarningMessage {
  return { ...warning, subjects: [...warning.subjects] };
}

export function warningFromMessage(message: WarningMessage): Warning {
  return { ...message, code: message.code as WarningCode };
}

export async function* judgementToMessages(
  judgement: StreamedJudgement,
  { withoutField = false, asRuns = false } = {},
): AsyncGenerator<JudgeAreaResponse> {
  const { grid, minimumDbuvm } = judgement;
  const warnings = judgement.warnings.map(warningToMessage);
  yield {
    part: { $case: 'summary', value: { grid, minimumDbuvm, interferers: [...judgement.interferers], warnings } },
  };
  for await (const { verdicts, wantedDbuvm, limiters } of judgement.strips) {
    const cells = asRuns
      ? { verdicts: NO_BYTES, limiters: NO_BYTES, runs: pack(verdictsToRuns(verdicts, limiters)) }
      : { verdicts: pack(verdicts), limiters: pack(limiters) };
    yield { part: { $case: 'strip', value: { ...cells, wantedDbuvm: withoutField ? NO_BYTES : pack(wantedDbuvm) } } };
  }
}

export async function judgementFromMessages(
  messages: AsyncIterable<JudgeAreaResponse> | Iterable<JudgeAreaResponse>,
  { onProgress, withoutField = false }: { onProgress?: (share: number) => void; withoutField?: boolean } = {},
): Promise<Judgement> {
  let judgement: Judgement | undefined;
  let filled = 0;
  for await (const { part } of messages) {
    if (part?.$case === 'progress') onProgress?.(part.value);
    if (part?.$case === 'summary') judgement = blankJudgement(part.value, withoutField);
    if (part?.$case === 'strip' && judgement) filled = placeStrip(judgement, part.value, filled);
  }
  if (judgement?.verdicts.length !== filled) throw new Fault('internal', 'The judged area arrived incomplete.');
  return judgement;
}

function blankJudgement({ minimumDbuvm, interferers, ...summary }: AreaSummary, withoutField: boolean): Judgement {
  const grid = required(summary.grid, 'summary.grid');
  const cells = cellCount(grid);
  // Threads write the files of a result with a field. Elsewhere shared memory only lingers, since V8 does not count it.
  const rasters = withoutField
    ? { verdicts: new Uint8Array(cells), wantedDbuvm: new Float32Array(), limiters: new Uint16Array(cells) }
    : {
        verdicts: sharedValues(Uint8Array, cells),
        wantedDbuvm: sharedValues(Float32Array, cells),
        limiters: sharedValues(Uint16Array, cells),
      };
  return {
    grid,
    ...rasters,
    minimumDbuvm,
    interferers,
    warnings: summary.warnings.map(warningFromMessage),
  };
}

/** Returns the cell after the strip. */
function placeStrip({ verdicts, wantedDbuvm, limiters }: Judgement, strip: VerdictStrip, start: number): number {
  const end = strip.runs
    ? placeRuns(unpack(Uint16Array, strip.runs, 'runs'), start, verdicts, limiters)
    : start + strip.verdicts.length;
  strip.verdicts.copy(verdicts, start);
  const placed = verdicts.subarray(start, end);
  spreadFields(placed, unpack(Float32Array, strip.wantedDbuvm, 'wanted_dbuvm'), wantedDbuvm.subarray(start, end));
  spreadLimiters(placed, unpack(Uint16Array, strip.limiters, 'limiters'), limiters.subarray(start, end));
  return end;
}

function spreadFields(verdicts: Uint8Array, listed: Float32Array, wantedDbuvm: Float32Array): void {
  for (let cell = 0, next = 0; cell < wantedDbuvm.length; cell++) {
    wantedDbuvm[cell] = verdicts[cell] >= Verdict.Interfered ? listed[next++] : NaN;
  }
}

function spreadLimiters(verdicts: Uint8Array, listed: Uint16Array, limiters: Uint16Array): void {
  for (let cell = 0, next = 0; next < listed.length && cell < verdicts.length; cell++) {
    if (verdicts[cell] === Verdict.Interfered) limiters[cell] = listed[next++];
  }
}
