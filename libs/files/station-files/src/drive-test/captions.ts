// What the titles and remarks of a drive test say of all its rows.
import { type LevelUnitName, splitLevelUnit } from './level-units';

const MOST_CAPTIONS = 200;
const MAX_LENGTH = 1000;
const CLAUSE_END = /[,;]\s|\s[-–|]\s/;
/** A setting has a value: "Ref level -20 dBm", or "Prag (mV/m): 2". */
const SETTING = /\d\s*([dD][bB]|[mµμu]V|V ?\/)|[)\]]\s*[:=]?\s*-?\d+([.,]\d+)?$/;
const FREQUENCY = /(?<![\d.,])(\d{2,4}(?:[.,]\d{1,6})?)\s*([kM])Hz/gi;

const clausesOf = (captions: readonly string[]): string[] =>
  captions.slice(0, MOST_CAPTIONS).flatMap((caption) => caption.slice(0, MAX_LENGTH).split(CLAUSE_END));

/** The different units that they give the levels, as in "Poljska jakost v mV/m" or "Unit: dBm". */
export function unitsInCaptions(captions: readonly string[]): LevelUnitName[] {
  const stating = clausesOf(captions).filter((clause) => !SETTING.test(clause));
  // A unit ends its clause more often than it starts it, and only so much of a text is searched.
  return [...new Set(stating.flatMap((clause) => splitLevelUnit(clause.slice(-80)).unit ?? []))];
}

export function frequenciesInCaptionsHz(captions: readonly string[]): number[] {
  return clausesOf(captions)
    .flatMap((clause) => [...clause.matchAll(FREQUENCY)])
    .map(([, value, prefix]) => Number(value.replace(',', '.')) * (/k/i.test(prefix) ? 1e3 : 1e6));
}
