import type { VNode } from 'preact';
import { Field } from '../../parts/form';
import { PolarPlot } from '../../parts/polar-plot';
import { STATION_WORDS } from '../../parts/station-words';
import { useWords } from '../../state/language';
import type { DraftFieldsProps } from './draft-fields';
import { numberOf } from './field-reader';
import { Fold } from './fold';
import { PatternFile } from './pattern-file';

const WORDS = {
  values: { en: 'Attenuation (dB)', sl: 'Slabljenje (dB)' },
  about: {
    en: 'At equal steps clockwise from north, with spaces between. Empty: non-directional.',
    sl: 'V enakih korakih od severa v smeri urnega kazalca, ločeno s presledki. Prazno: neusmerjeno.',
  },
  turn: { en: 'Turn clockwise (°)', sl: 'Zasuk v desno (°)' },
  slider: { en: 'Turn the pattern', sl: 'Zasukaj diagram' },
};

export function PatternFields({ read, faults, onType }: Omit<DraftFieldsProps, 'isNew'>): VNode {
  const [words, labels] = [useWords(WORDS), useWords(STATION_WORDS)];
  const { texts, attenuationDb } = read;
  const isDirectional = texts.pattern.trim() !== '';
  const turnDeg = ((numberOf(texts.turn) || 0) + 360) % 360;
  return (
    <Fold summary={labels.attenuationDb} opens={Boolean(faults.pattern ?? faults.turn) || isDirectional}>
      {attenuationDb && <PolarPlot label={labels.attenuationDb} attenuationDb={attenuationDb} />}
      <div class="fields">
        {(isDirectional || texts.turn !== '') && (
          <>
            <Field
              label={words.turn}
              value={texts.turn}
              fault={read.faults.turn}
              onValue={(turn) => onType({ turn })}
            />
            <div class="field">
              <span />
              <input
                {...{ type: 'range', min: 0, max: 355, step: 5, value: turnDeg, 'aria-label': words.slider }}
                onInput={({ currentTarget }) => onType({ turn: currentTarget.value })}
              />
            </div>
          </>
        )}
        <Field
          {...{ wide: true, lines: 2, label: words.values, hint: words.about }}
          value={texts.pattern}
          fault={read.faults.pattern}
          onValue={(pattern) => onType({ pattern })}
        />
      </div>
      <PatternFile powerKw={numberOf(texts.power)} onType={onType} />
    </Fold>
  );
}
