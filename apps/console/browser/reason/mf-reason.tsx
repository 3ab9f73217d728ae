import type { GroundWaveExplanation, MfExplanation } from '@doseg/act';
import type { VNode } from 'preact';
import { Facts, Table } from '../parts/figures';
import { useFormat, useWords } from '../state/language';

const WORDS = {
  groundWave: { en: 'Ground wave, ITU-R P.368', sl: 'Zemeljski val, ITU-R P.368' },
  path: { en: 'Distance and azimuth', sl: 'Razdalja in azimut' },
  power: { en: 'Radiated power', sl: 'Izsevana moč' },
  pattern: { en: 'Loss in the pattern', sl: 'Slabljenje v diagramu' },
  lossless: { en: 'Over lossless ground', sl: 'Nad tlemi brez izgub' },
  forward: { en: 'Millington, forward', sl: 'Millington, naprej' },
  reverse: { en: 'Millington, in reverse', sl: 'Millington, nazaj' },
  result: { en: 'Field', sl: 'Jakost polja' },
  ground: { en: 'Ground along the path', sl: 'Tla vzdolž poti' },
  section: { en: 'Section', sl: 'Odsek' },
  sections: { en: 'Sections in all', sl: 'Vseh odsekov' },
  sea: { en: 'Sea', sl: 'Morje' },
  map: { en: 'Land, from the map', sl: 'Kopno, s karte' },
  assumed: { en: 'Land, assumed', sl: 'Kopno, predpostavljeno' },
  usable: { en: 'Usable field strength', sl: 'Uporabna poljska jakost' },
  day: { en: 'By day', sl: 'Podnevi' },
  night: { en: 'By night', sl: 'Ponoči' },
  source: { en: 'Source', sl: 'Vir' },
  field: { en: 'Field', sl: 'Polje' },
  ratio: { en: 'Ratio', sl: 'Razmerje' },
  share: { en: 'Share', sl: 'Delež' },
  minimum: { en: 'Minimum field', sl: 'Minimalna jakost' },
  units: {
    en: 'Field in dB(µV/m), protection ratio in dB. The shares are of the square of the usable field.',
    sl: 'Polje v dB(µV/m), potrebno zaščitno razmerje v dB. Deleži se nanašajo na kvadrat uporabne poljske jakosti.',
  },
};

export function MfReason({ explanation }: { explanation: MfExplanation }): VNode {
  const [words, format] = [useWords(WORDS), useFormat()];
  const { wanted, period, usableDbuvm, minimumDbuvm, minimumShare, interferers } = explanation;
  const percent = (share: number): string => `${format.fixed(100 * share, 1)} %`;
  return (
    <>
      <h2>{words.usable}</h2>
      <Facts rows={[[words[period], `${format.fixed(usableDbuvm, 2)} dB(µV/m)`]]} />
      <Table
        label={words.usable}
        headings={[words.source, 'Δ kHz', words.field, words.ratio, words.share]}
        rows={[
          [words.minimum, '', format.fixed(minimumDbuvm, 1), '', percent(minimumShare)],
          ...interferers.map(({ id, name, spacingKhz, field, protectionRatioDb, share }) => [
            name || id,
            format.signed(spacingKhz, 0),
            format.fixed(field.fieldDbuvm, 1),
            format.fixed(protectionRatioDb, 1),
            percent(share),
          ]),
        ]}
      />
      <small>{words.units}</small>
      {wanted.groundWave && <GroundWave wave={wanted.groundWave} emrpKw={wanted.emrpKw} />}
    </>
  );
}

function GroundWave({ wave, emrpKw }: { wave: GroundWaveExplanation; emrpKw: number }): VNode {
  const [words, format] = [useWords(WORDS), useFormat()];
  const level = (dbuvm: number): string => `${format.fixed(dbuvm, 2)} dB(µV/m)`;
  return (
    <>
      <h2>{words.groundWave}</h2>
      <Facts
        rows={[
          [words.path, `${format.fixed(wave.distanceKm, 2)} km; ${format.fixed(wave.azimuthDeg, 1)}°`],
          [words.power, `${format.short(emrpKw, 3)} kW`],
          [words.pattern, `${format.fixed(wave.patternLossDb, 2)} dB`],
          [words.lossless, level(wave.losslessDbuvm)],
          [words.forward, level(wave.forwardDbuvm)],
          [words.reverse, level(wave.reverseDbuvm)],
          [words.result, level(wave.fieldDbuvm)],
          [words.sections, wave.sectionCount > wave.sections.length && format.count(wave.sectionCount)],
        ]}
      />
      <h2>{words.ground}</h2>
      <Table
        label={words.ground}
        headings={[words.section, 'km', 'mS/m', 'ε']}
        rows={wave.sections.map(({ basis, lengthKm, conductivityMsPerM, permittivity }) => [
          words[basis],
          format.fixed(lengthKm, 1),
          format.short(conductivityMsPerM, 2),
          format.short(permittivity, 1),
        ])}
      />
    </>
  );
}
