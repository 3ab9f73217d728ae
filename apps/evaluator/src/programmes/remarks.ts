// What an answer about programmes has not examined, or has taken for granted.
import { type DatasetInfo, hasSource } from '@doseg/api';
import type { Warning } from '@doseg/proto/type/v1/warning';
import { quoted, someOf } from '@doseg/text';
import type { Entry } from '../proposals/baseline';
import { warningAbout } from '../warning-about';
import type { Group, NameKind } from './groups';

const SPELLINGS_SHOWN = 6;

/** A Slovenian station in force. No other is part of a programme's area. */
export function isCounted({ onAir, evaluated }: Entry): boolean {
  return onAir && evaluated;
}

function remark(code: string, entries: readonly Entry[], sentence: (ids: string) => string): Warning[] {
  return warningAbout(
    entries.map(({ station }) => station.id),
    code,
    sentence,
  );
}

export function datasetRemarks(dataset: DatasetInfo): Warning[] {
  const when = (holds: boolean, code: string, message: string): Warning[] =>
    holds ? [{ code, message, subjects: [] }] : [];
  return [
    ...when(dataset.synthetic, 'synthetic-terrain', 'The relief is synthetic, so these are no real coverage areas.'),
    ...when(!hasSource(dataset, 'population'), 'no-census', 'The dataset has no census, so no people are counted.'),
    ...when(
      !hasSource(dataset, 'territory'),
      'no-territory',
      'The dataset has no border, so the territory is all of its terrain.',
    ),
  ];
}

export function stationRemarks(entries: readonly Entry[]): Warning[] {
  return [
    ...remark(
      'foreign-stations',
      entries.filter(({ evaluated }) => !evaluated),
      (ids) => `Foreign stations are not evaluated, and are not counted: ${ids}.`,
    ),
    ...remark(
      'not-in-force',
      entries.filter(({ evaluated, onAir }) => evaluated && !onAir),
      (ids) => `These stations are not yet in force, and are not counted: ${ids}.`,
    ),
    ...remark(
      'assumed-values',
      entries.filter((entry) => isCounted(entry) && entry.station.assumed),
      (ids) => `Some values of these stations are made up: ${ids}.`,
    ),
  ];
}

export function evaluationRemarks(entries: readonly Entry[]): Warning[] {
  const behind = entries.filter((entry) => isCounted(entry) && !entry.current);
  return [
    ...remark(
      'not-current',
      behind.filter(({ evaluation }) => evaluation),
      (ids) => `These stations are not current, and count with their last evaluation: ${ids}.`,
    ),
    ...remark(
      'not-evaluated',
      behind.filter(({ evaluation }) => !evaluation),
      (ids) => `These stations have no evaluation yet, and cover nothing here: ${ids}.`,
    ),
  ];
}

export function legalRemarks(entries: readonly Entry[]): Warning[] {
  return remark(
    'no-legal-area',
    entries.filter((entry) => isCounted(entry) && !entry.determination),
    (ids) => `These stations have no legal area, and add nothing to the legal figures: ${ids}.`,
  );
}

export function spellingRemarks({ spellings }: Group<unknown>): Warning[] {
  const message = `These spellings are counted as one name: ${someOf(spellings.map(quoted), SPELLINGS_SHOWN)}.`;
  return spellings.length > 1 ? [{ code: 'several-spellings', subjects: [...spellings], message }] : [];
}

export function ungroupedRemarks(entries: readonly Entry[], kind: NameKind): Warning[] {
  return remark(`no-${kind}`, entries, (ids) => `These stations have no ${kind}, and are counted in none: ${ids}.`);
}

export function countedAloneRemarks(entries: readonly Entry[]): Warning[] {
  return remark(
    'counted-alone',
    entries,
    (ids) => `These stations have no programme, so each counts as a programme of its own: ${ids}.`,
  );
}
