import { Fault, required } from '@doseg/fault';
import { cellCount } from '@doseg/grid';
import type { AreaSummary, JudgeAreaResponse, VerdictStrip } from '@doseg/proto/interference/v1/interference';
import type { Warning as WarningMessage } from '@doseg/proto/type/v1/warning';
import { type Judgement, Verdict, type Warning, type WarningCode } from '@doseg/verdicts';
import { pack, unpack } from './packed';

/** At up to seven bytes a cell, a strip stays well below gRPC's 4 MiB. */
const STRIP_CELLS = 1 << 18;

export function warningToMessage(warning: Warning): WarningMessage {
  return { ...warning, subjects: [...warning.subjects] };
}

export function warningFromMessage(message: WarningMessage): Warning {
  return { ...message, code: message.code as WarningCode };
}

export function* judgementToMessages(judgement: Judgement): Generator<JudgeAreaResponse> {
  const { grid, minimumDbuvm } = judgement;
  const warnings = judgement.warnings.map(warningToMessage);
  yield {
    part: { $case: 'summary', value: { grid, minimumDbuvm, interferers: [...judgement.interferers], warnings } },
  };

  const stripCells = Math.max(1, Math.floor(STRIP_CELLS / grid.columns)) * grid.columns;
  for (let start = 0; start < cellCount(grid); start += stripCells) {
    yield { part: { $case: 'strip', value: stripOf(judgement, start, Math.min(start + stripCells, cellCount(grid))) } };
  }
}

function stripOf({ verdicts, wantedDbuvm, limiters }: Judgement, start: number, end: number): VerdictStrip {
  const fields = new Float32Array(end - start);
  const limiting = new Uint16Array(end - start);
  let reached = 0;
  let interfered = 0;
  for (let cell = start; cell < end; cell++) {
    if (verdicts[cell] >= Verdict.Interfered) fields[reached++] = wantedDbuvm[cell];
    if (verdicts[cell] === Verdict.Interfered) limiting[interfered++] = limiters[cell];
  }
  return {
    verdicts: pack(verdicts.subarray(start, end)),
    wantedDbuvm: pack(fields.subarray(0, reached)),
    limiters: pack(limiting.subarray(0, interfered)),
  };
}

export async function judgementFromMessages(
  messages: AsyncIterable<JudgeAreaResponse> | Iterable<JudgeAreaResponse>,
  onProgress?: (share: number) => void,
): Promise<Judgement> {
  let judgement: Judgement | undefined;
  let filled = 0;
  for await (const { part } of messages) {
    if (part?.$case === 'progress') onProgress?.(part.value);
    if (part?.$case === 'summary') judgement = blankJudgement(part.value);
    if (part?.$case === 'strip' && judgement) {
      placeStrip(judgement, part.value, filled);
      filled += part.value.verdicts.length;
    }
  }
  if (judgement?.verdicts.length !== filled) throw new Fault('internal', 'The judged area arrived incomplete.');
  return judgement;
}

function blankJudgement({ minimumDbuvm, interferers, ...summary }: AreaSummary): Judgement {
  const grid = required(summary.grid, 'summary.grid');
  return {
    grid,
    verdicts: new Uint8Array(cellCount(grid)),
    wantedDbuvm: new Float32Array(cellCount(grid)).fill(NaN),
    limiters: new Uint16Array(cellCount(grid)),
    minimumDbuvm,
    interferers,
    warnings: summary.warnings.map(warningFromMessage),
  };
}

function placeStrip({ verdicts, wantedDbuvm, limiters }: Judgement, strip: VerdictStrip, start: number): void {
  const fields = unpack(Float32Array, strip.wantedDbuvm, 'wanted_dbuvm');
  const limiting = unpack(Uint16Array, strip.limiters, 'limiters');
  verdicts.set(strip.verdicts, start);
  const end = start + strip.verdicts.length;
  for (let cell = start, reached = 0, interfered = 0; cell < end; cell++) {
    if (verdicts[cell] >= Verdict.Interfered) wantedDbuvm[cell] = fields[reached++];
    if (verdicts[cell] === Verdict.Interfered) limiters[cell] = limiting[interfered++];
  }
}
