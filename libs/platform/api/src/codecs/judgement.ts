import { type Judgement, type StreamedJudgement, Verdict, type Warning, type WarningCode } from '@doseg/act';
import { Fault, required } from '@doseg/fault';
import { cellCount, sharedValues } from '@doseg/grid';
import type { AreaSummary, JudgeAreaResponse, VerdictStrip } from '@doseg/proto/interference/v1/interference';
import type { Warning as WarningMessage } from '@doseg/proto/type/v1/warning';
import { pack, unpack } from './packed';

export function warningToMessage(warning: Warning): WarningMessage {
  return { ...warning, subjects: [...warning.subjects] };
}

export function warningFromMessage(message: WarningMessage): Warning {
  return { ...message, code: message.code as WarningCode };
}

export async function* judgementToMessages(
  judgement: StreamedJudgement,
  { withoutField = false } = {},
): AsyncGenerator<JudgeAreaResponse> {
  const { grid, minimumDbuvm } = judgement;
  const warnings = judgement.warnings.map(warningToMessage);
  yield {
    part: { $case: 'summary', value: { grid, minimumDbuvm, interferers: [...judgement.interferers], warnings } },
  };
  for await (const { verdicts, wantedDbuvm, limiters } of judgement.strips) {
    const value = {
      verdicts: pack(verdicts),
      wantedDbuvm: pack(withoutField ? new Float32Array() : wantedDbuvm),
      limiters: pack(limiters),
    };
    yield { part: { $case: 'strip', value } };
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
    if (part?.$case === 'strip' && judgement) {
      placeStrip(judgement, part.value, filled);
      filled += part.value.verdicts.length;
    }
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

function placeStrip({ verdicts, wantedDbuvm, limiters }: Judgement, strip: VerdictStrip, start: number): void {
  const end = start + strip.verdicts.length;
  strip.verdicts.copy(verdicts, start);
  spreadFields(
    strip.verdicts,
    unpack(Float32Array, strip.wantedDbuvm, 'wanted_dbuvm'),
    wantedDbuvm.subarray(start, end),
  );
  spreadLimiters(strip.verdicts, unpack(Uint16Array, strip.limiters, 'limiters'), limiters.subarray(start, end));
}

function spreadFields(verdicts: Buffer, listed: Float32Array, wantedDbuvm: Float32Array): void {
  for (let cell = 0, next = 0; cell < wantedDbuvm.length; cell++) {
    wantedDbuvm[cell] = verdicts[cell] >= Verdict.Interfered ? listed[next++] : NaN;
  }
}

function spreadLimiters(verdicts: Buffer, listed: Uint16Array, limiters: Uint16Array): void {
  for (let cell = 0, next = 0; next < listed.length && cell < verdicts.length; cell++) {
    if (verdicts[cell] === Verdict.Interfered) limiters[cell] = listed[next++];
  }
}
