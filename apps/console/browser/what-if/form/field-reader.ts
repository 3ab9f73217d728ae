import { MAX_TEXT_LENGTH, STATION_RANGES } from '@doseg/act';
import type { Range } from '@doseg/fault';
import type { Position } from '@doseg/grid';
import { type Language, inLanguage, shortText } from '@doseg/language';
import { type Angle, hemispheresOf, isLongitudeLetter, parseAngle } from '@doseg/text';
import type { DraftFaults, DraftField, DraftTexts } from './draft';

const WORDS = {
  missing: { en: 'Required.', sl: 'Obvezen podatek.' },
  notANumber: { en: 'Not a number.', sl: 'To ni število.' },
  ambiguous: { en: 'Leave out the thousands mark.', sl: 'Izpustite ločilo tisočic.' },
  notAnAngle: {
    en: `Write it as 46.1272, 46 07 38 or 46°07'38", with minutes and seconds below 60.`,
    sl: `Zapišite kot 46,1272, 46 07 38 ali 46°07'38"; minute in sekunde so manjše od 60.`,
  },
  otherAxis: {
    en: 'That letter belongs to the other coordinate.',
    sl: 'Ta črka sodi k drugi koordinati.',
  },
  southOrNorth: {
    en: 'S may be south or sever. Write N, or a minus sign for south.',
    sl: 'S lahko pomeni sever ali south (jug). Črko izpustite, za jug pa zapišite minus.',
  },
  tooLong: {
    en: (most: number) => `At most ${most} characters.`,
    sl: (most: number) => `Največ ${most} znakov.`,
  },
  range: {
    en: (min: string, max: string) => `From ${min} to ${max}.`,
    sl: (min: string, max: string) => `Od ${min} do ${max}.`,
  },
};

/** 1,500 in English or 1.500 in Slovenian may be either a thousand times the other. */
const MAYBE_THOUSANDS = { en: /^-?[1-9]\d{0,2},\d{3}$/, sl: /^-?[1-9]\d{0,2}\.\d{3}$/ };

export function numberOf(text: string): number {
  const plain = text.trim().replace('−', '-').replace(',', '.');
  return /^[-+]?(\d+\.?\d*|\.\d+)$/.test(plain) ? Number(plain) : NaN;
}

/** Reads a form's texts, and keeps what is wrong with each, to be shown beside it. */
export class FieldReader {
  readonly faults: DraftFaults = {};
  readonly #words;

  constructor(
    readonly texts: DraftTexts,
    readonly language: Language,
  ) {
    this.#words = inLanguage(WORDS, language);
  }

  /** A pasted tab or line break becomes a space. */
  text(field: DraftField, maxLength = MAX_TEXT_LENGTH): string {
    const text = this.texts[field].replace(/\p{Cc}/gu, ' ').trim();
    if (text.length > maxLength) this.faults[field] = this.#words.tooLong(maxLength);
    return text;
  }

  number(field: DraftField, range: Range, text = this.texts[field]): number {
    const value = numberOf(text);
    const mayBeThousands = range.max >= 1000 && MAYBE_THOUSANDS[this.language].test(text.trim());
    if (text.trim() === '') this.faults[field] = this.#words.missing;
    else if (Number.isNaN(value)) this.faults[field] = this.#words.notANumber;
    else if (mayBeThousands) this.faults[field] = this.#words.ambiguous;
    return this.#within(field, range, value);
  }

  optionalNumber(field: DraftField, range: Range): number | undefined {
    return this.texts[field].trim() === '' ? undefined : this.number(field, range);
  }

  /** In any of the ways that a register may write it. */
  position(): Position {
    const [north, east] = [this.#angle('latitude'), this.#angle('longitude')];
    const { southern, western, doubtful } = hemispheresOf(north, east);
    if (doubtful) this.faults.latitude = this.#words.southOrNorth;
    const degrees = (axis: keyof Position, angle: Angle | undefined, negative: boolean): number =>
      this.#within(axis, STATION_RANGES[axis], (negative ? -1 : 1) * (angle?.degrees ?? NaN) + 0);
    return { latitude: degrees('latitude', north, southern), longitude: degrees('longitude', east, western) };
  }

  #angle(axis: keyof Position): Angle | undefined {
    const angle = parseAngle(this.texts[axis]);
    if (!angle) this.faults[axis] = this.text(axis) === '' ? this.#words.missing : this.#words.notAnAngle;
    else if (angle.letter && isLongitudeLetter(angle.letter) !== (axis === 'longitude')) {
      this.faults[axis] = this.#words.otherAxis;
    }
    return angle;
  }

  #within(field: DraftField, { min, max, unit }: Range, value: number): number {
    if (value < min || value > max) {
      const most = shortText(max, this.language) + (unit === 'degrees' ? '°' : ` ${unit}`);
      this.faults[field] ??= this.#words.range(shortText(min, this.language), most);
    }
    return value;
  }
}
