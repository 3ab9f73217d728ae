import { validStation } from '@doseg/act';
import { messageOf } from '@doseg/fault';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { inSlovenian } from './translate';

it.each([
  [
    'fm.csv, row 14, "Frekvenca": 1089 is outside 87.5–108 MHz. For a medium-wave station, name the column frequency_khz.',
    'fm.csv, vrstica 14, "Frekvenca": 1089 je zunaj razpona 87,5–108 MHz. Za srednjevalovno postajo stolpec poimenujte frequency_khz.',
  ],
  [
    'The station, latitude: -95.5 is outside -90 to 90 degrees.',
    'Postaja, zemljepisna širina: −95,5 je zunaj razpona od −90 do 90 stopinj.',
  ],
  ['There is no station krim. Did you mean krim-1, krim-2?', 'Postaje krim ni. Ste morda mislili: krim-1, krim-2?'],
  ['a.csv, rows 2, 3: the value is missing.', 'a.csv, vrstici 2, 3: vrednost manjka.'],
  ['a.csv, rows 2, 3, 4 and 9 more: the value is missing.', 'a.csv, vrstice 2, 3, 4 in še 9: vrednost manjka.'],
  [
    'Audit entry 7 (krim): the evaluation of determination 2 has been changed.',
    'Zapis 7 v revizijski sledi (krim): naknadno spremenjeno – izračun (določitev 2).',
  ],
  [
    'Entry 4 cannot be undone. Changed since its write: a (entry 5), b (entry 6).',
    'Zapisa 4 ni mogoče razveljaviti. Pozneje spremenjeno: a (zapis 5), b (zapis 6).',
  ],
  [
    'UpdateStation needs the role editor, and ana has none.',
    'Za UpdateStation je potrebna vloga editor. Vloge uporabnika ana: nobena.',
  ],
  [
    'Evaluation 3 (krim): its artifact "verdicts" has been deleted.',
    'Izračun 3 (krim): shranjeni rezultat "verdicts" je bil izbrisan.',
  ],
  ['PostgreSQL has not answered for 20 s.', 'PostgreSQL se ne odziva že 20 s.'],
])('translates %s', (english, slovenian) => {
  expect(inSlovenian(english)).toEqual({ lines: [slovenian], originals: [] });
});

it.each([
  ['row 1.csv, row 2, "row 3": "1.5" is not a number.', 'row 1.csv, vrstica 2, "row 3": "1.5" ni število.'],
  ['list of the stations.csv: it is empty.', 'list of the stations.csv: datoteka je prazna.'],
  [
    'a.csv, row 2: "b: it is empty. $& {0}" is negative.',
    'a.csv, vrstica 2: vrednost "b: it is empty. $& {0}" je negativna.',
  ],
  ['There is no station Sv. Ana 98.5.', 'Postaje Sv. Ana 98.5 ni.'],
  [
    'There is no study "It is the best". It may have been deleted.',
    'Študije "It is the best" ni. Morda je bila izbrisana.',
  ],
])("leaves the user's text in %s", (english, slovenian) => {
  expect(inSlovenian(english).lines).toEqual([slovenian]);
});

it('leaves any quoted cell as it is', () => {
  const pieces = fc.constantFrom('it is empty', '. ', ': ', ', ', 'row 2', ' is not a number', ' or ', '1.5', 'č');
  fc.assert(
    fc.property(fc.array(pieces, { maxLength: 6 }), (parts) => {
      const cell = `"${parts.join('')}"`;
      expect(inSlovenian(`a.csv, row 2, ${cell}: ${cell} is negative.`).lines).toEqual([
        `a.csv, vrstica 2, ${cell}: vrednost ${cell} je negativna.`,
      ]);
    }),
    { seed: 1 },
  );
});

it('names the fields of a station', () => {
  const station = {
    band: 'fm',
    id: '',
    name: '',
    country: '',
    latitude: 46,
    longitude: 14,
    frequencyHz: 1e8,
    erpKw: 1,
  };
  const faulty = { ...station, attenuationDb: [0, NaN], effectiveHeightsM: [] };
  let message = '';
  try {
    validStation(faulty, 'The station');
  } catch (error) {
    message = messageOf(error);
  }
  expect(inSlovenian(message).lines).toEqual([
    'Postaja, oznaka: ne sme biti prazno.',
    'Postaja, sevalni diagram, 2. vrednost: NaN ni število.',
    'Postaja, višina antene: podatek manjka.',
  ]);
});

it("sets aside what is not Doseg's, line by line", () => {
  const foreign = ['Failed to fetch', 'The key of a later release is required.'];
  const mixed = 'PostgreSQL cannot be reached: connect ECONNREFUSED';
  expect(inSlovenian([foreign[0], 'Sign in first.', mixed, foreign[1]].join('\n'))).toEqual({
    lines: ['Najprej se prijavite.', 'PostgreSQL ni dosegljiv: glejte tehnične podrobnosti'],
    originals: [foreign[0], mixed, foreign[1]],
  });
});

it('translates a long list', () => {
  const ids = Array.from({ length: 400 }, (_, i) => `postaja-${i}`).join(', ');
  expect(inSlovenian(`There is no parked job for ${ids}.`).lines).toEqual([`Neuspelega izračuna ni za: ${ids}.`]);
});

// Without the limit on work, these would take hours or overflow the stack.
it.each(['a: ', '. ', '.', ' ', '"', '1, ', 'x is not ', 'Sign in first. ', 'at 1°, ', ' (', 'no '])(
  'gives up on thousands of "%s"',
  (piece) => {
    for (const length of [300, 9000, 1e6]) {
      const line = `${piece.repeat(length / piece.length)}§`;
      expect(inSlovenian(line)).toEqual({ lines: [], originals: [line] });
    }
  },
);
