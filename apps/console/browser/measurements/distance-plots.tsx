import { type DistancePlot, type PlotPanel, distancePlot } from '@doseg/act';
import { toGridPoint } from '@doseg/grid';
import { MEASUREMENT_WORDS } from '@doseg/language';
import { SERIES_PAINTS, cssColour, paintColour, ticks } from '@doseg/map-style';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { useFormat, useWords } from '../state/language';
import type { Compared } from './compared';

const [WIDTH, HEIGHT] = [360, 170];
const FRAME = { left: 30, right: WIDTH - 8, top: 6, bottom: HEIGHT - 18 };
/** More would only fill the plot. They are taken at equal steps through the file. */
const MOST_DOTS = 4000;

const WORDS = {
  ...MEASUREMENT_WORDS,
  some: {
    en: (step: string) => `One cell in ${step} is drawn. The plot's file has them all.`,
    sl: (step: string) => `Narisana je ena celica od ${step}. V datoteki z grafom so vse.`,
  },
};

const colourOf = (name: keyof typeof SERIES_PAINTS): string => cssColour(paintColour(SERIES_PAINTS[name]));

export function DistancePlots({ compared }: { compared: Compared }): VNode {
  const [words, format] = [useWords(WORDS), useFormat()];
  const plot = useMemo(() => distancePlot(compared, toGridPoint(compared.station)), [compared]);
  const { count, receiverHeightM, lossInLineOfSight } = compared.summary;
  const step = Math.ceil(count / MOST_DOTS);
  const atHeight = receiverHeightM === null ? '' : `, ${words.atHeight(format.short(receiverHeightM))}`;
  const keys = {
    field: ['measured', 'predicted'],
    error: lossInLineOfSight.count > 0 ? (['inSight'] as const) : [],
  } as const;
  return (
    <>
      {plot.panels.map((panel) => (
        <>
          <h2>{words[panel.name] + (panel.name === 'field' ? atHeight : '')}</h2>
          <figure>
            <Dots plot={plot} panel={panel} step={step} label={words[panel.name]} />
            <figcaption class="plot-key">
              <span>{words.distance}</span>
              {keys[panel.name].map((name) => (
                <span>
                  <span class="swatch dot" style={{ backgroundColor: colourOf(name) }} />
                  {words[name]}
                </span>
              ))}
              {panel.name === 'field' && <span>╌ {words.minimum}</span>}
            </figcaption>
          </figure>
        </>
      ))}
      {step > 1 && <small>{words.some(format.count(step))}</small>}
    </>
  );
}

function Dots({
  plot,
  panel,
  step,
  label,
}: {
  plot: DistancePlot;
  panel: PlotPanel;
  step: number;
  label: string;
}): VNode {
  const format = useFormat();
  const [{ distancesKm, fromKm, toKm }, { low, high, level, series }] = [plot, panel];
  const x = (km: number): number => FRAME.left + ((FRAME.right - FRAME.left) * (km - fromKm)) / (toKm - fromKm);
  const y = (db: number): number => FRAME.bottom - ((FRAME.bottom - FRAME.top) * (db - low)) / (high - low);
  const dotsOf = (values: Float64Array): string => {
    let path = '';
    for (let i = 0; i < values.length; i += step) {
      if (!Number.isNaN(values[i])) path += `M${x(distancesKm[i]).toFixed(1)} ${y(values[i]).toFixed(1)}h0`;
    }
    return path;
  };
  return (
    <svg class="plot" viewBox={`0 0 ${WIDTH} ${HEIGHT}`} role="img" aria-label={label}>
      {ticks(low, high, 6).map((db) => (
        <>
          <line class="rule" x1={FRAME.left} x2={FRAME.right} y1={y(db)} y2={y(db)} />
          <text class="ending" x={FRAME.left - 5} y={y(db) + 3}>
            {format.short(db)}
          </text>
        </>
      ))}
      {ticks(fromKm, toKm, 8).map((km) => (
        <text class="centred" x={x(km)} y={HEIGHT - 5}>
          {km}
        </text>
      ))}
      {series.map(({ name, values }) => (
        <path class="dots" stroke={colourOf(name)} d={dotsOf(values)} />
      ))}
      <line class="level" x1={FRAME.left} x2={FRAME.right} y1={y(level)} y2={y(level)} />
    </svg>
  );
}
