import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Field, Form } from '../parts/form';
import { useWords } from '../state/language';

const WORDS = {
  title: { en: 'How to read the file', sl: 'Način branja datoteke' },
  apply: { en: 'Apply', sl: 'Uporabi' },
  unset: { en: 'As the file says', sl: 'Kot izhaja iz datoteke' },
  encoding: { en: 'Encoding', sl: 'Kodiranje znakov' },
  decimalMark: { en: 'Decimal mark', sl: 'Decimalno ločilo' },
  powerUnit: { en: 'Unit of power', sl: 'Enota moči' },
  patternUnit: { en: 'Unit of the pattern', sl: 'Enota sevalnega diagrama' },
  grid: { en: 'Grid of the sites', sl: 'Koordinatni sistem lokacij' },
  dateOrder: { en: 'Order of dates', sl: 'Zapis datumov' },
  sheet: { en: 'Sheet', sl: 'Delovni list' },
  columns: { en: 'Headings, one a line, such as erp_w=Moč', sl: 'Stolpci, po eden v vrstici, na primer erp_w=Moč' },
  fill: {
    en: 'Values for missing columns, such as country=AT',
    sl: 'Vrednosti manjkajočih stolpcev, na primer country=AT',
  },
  skipStations: { en: 'Ids to leave out, one a line', sl: 'Oznake izpuščenih postaj, po ena v vrstici' },
  skipOtherBands: { en: 'Rows of other bands', sl: 'Vrstice drugih pasov' },
  height: {
    en: "The antenna's height in m, where the file has none",
    sl: 'Višina antene v m, kjer je datoteka ne navaja',
  },
  antennaFactor: {
    en: 'Antenna factor in dB/m, for levels in dBµV or dBm',
    sl: 'Antenski faktor v dB/m, za nivoje v dBµV ali dBm',
  },
  refuse: { en: 'Refuse the file', sl: 'Zavrni datoteko' },
  skip: { en: 'Leave them out', sl: 'Izpusti jih' },
  power: { en: 'Radiated power', sl: 'Sevana moč' },
  attenuation: { en: 'Attenuation in dB (db)', sl: 'Slabljenje v dB' },
  gain: { en: 'Gain in dB (gain)', sl: 'Dobitek v dB' },
  field: { en: 'Relative field, 0–1 (field)', sl: 'Relativna jakost polja, 0–1' },
  percent: { en: 'Relative field, % (percent)', sl: 'Relativna jakost polja, %' },
  comma: { en: '1,5 (comma)', sl: '1,5 (vejica)' },
  point: { en: '1.5 (point)', sl: '1.5 (pika)' },
  dmy: { en: '31/12/2024 (dmy)', sl: '31/12/2024 (najprej dan)' },
  mdy: { en: '12/31/2024 (mdy)', sl: '12/31/2024 (najprej mesec)' },
};

/** A fault names the command's flag that would settle it, so each field shows its flag. */
const FLAGS = {
  encoding: '--encoding',
  decimalMark: '--decimal-mark',
  powerUnit: '--power-unit',
  patternUnit: '--pattern-unit',
  grid: '--station-crs',
  dateOrder: '--date-order',
  sheet: '--sheet',
  skipOtherBands: '--skip-other-bands',
  columns: '--column',
  fill: '--fill',
  skipStations: '--skip-station',
};
const DRIVE_TEST_FLAGS = { height: '--height', antennaFactor: '--antenna-factor' };
const LISTS = ['columns', 'fill', 'skipStations'];

export type Reading = Partial<Record<keyof typeof FLAGS | keyof typeof DRIVE_TEST_FLAGS, string>>;

interface ReadingProps {
  readonly reading: Reading;
  readonly onApply: (reading: Reading) => void;
  /** For a file other than a register: its options, and its own labels for some. */
  readonly names?: readonly (keyof Reading)[];
  readonly labels?: Reading;
}

export function ReadingOptions(props: ReadingProps): VNode {
  const words = useWords(WORDS);
  const [reading, setReading] = useState(props.reading);
  const choices: Partial<Record<keyof Reading, Record<string, string>>> = {
    encoding: {
      'utf-8': 'UTF-8',
      'windows-1250': 'Windows-1250',
      'windows-1252': 'Windows-1252',
      'iso-8859-2': 'ISO 8859-2',
      cp852: 'DOS 852',
      cp850: 'DOS 850',
      macintosh: 'Mac OS Roman',
    },
    decimalMark: { ',': words.comma, '.': words.point },
    powerUnit: { w: 'W', kw: 'kW', dbw: 'dBW' },
    patternUnit: {
      db: words.attenuation,
      gain: words.gain,
      field: words.field,
      percent: words.percent,
      dbw: `${words.power}, dBW`,
      kw: `${words.power}, kW`,
      w: `${words.power}, W`,
    },
    skipOtherBands: { '': words.refuse, true: words.skip },
    grid: { d96: 'D96/TM', d48: 'D48/GK' },
    dateOrder: { dmy: words.dmy, mdy: words.mdy },
  };
  return (
    <details>
      <summary>{words.title}</summary>
      <Form label={words.title} onSubmit={() => props.onApply(reading)}>
        {(props.names ?? (Object.keys(FLAGS) as (keyof Reading)[])).map((name) => (
          <Field
            label={props.labels?.[name] ?? words[name]}
            hint={{ ...FLAGS, ...DRIVE_TEST_FLAGS }[name]}
            value={reading[name] ?? ''}
            onValue={(value) => setReading({ ...reading, [name]: value })}
            options={choices[name] && { '': words.unset, ...choices[name] }}
            lines={LISTS.includes(name) ? 2 : undefined}
          />
        ))}
        <button>{words.apply}</button>
      </Form>
    </details>
  );
}
