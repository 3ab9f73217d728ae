import type { Warning } from '@doseg/act';
import { powerText, warningText } from '@doseg/language';
import type { VNode } from 'preact';
import type { Extent } from '../../../src/views';
import type { FitView } from '../../../src/what-if/views';
import { Facts, Table, Warnings } from '../../parts/figures';
import { Link } from '../../parts/link';
import { PLOT_RADIUS, PolarPlot, pointAt } from '../../parts/polar-plot';
import { stationAddress } from '../../state/address';
import { useFormat, useLanguage, useWords } from '../../state/language';
import { type Sector, sectorsOf } from './sectors';

const WORDS = {
  harmless: { en: 'The station needs no cut.', sl: 'Moči ni treba zmanjšati.' },
  plot: { en: 'The pattern as asked for and as fitted', sl: 'Zaprošeni in prilagojeni diagram' },
  asked: { en: 'dashed: as asked for', sl: 'črtkano: zaprošeno' },
  power: { en: 'Fitted power', sl: 'Prilagojena moč' },
  covers: { en: 'Would cover', sl: 'Bi pokrila' },
  coversAsked: { en: 'As asked for', sl: 'Kot je zaprošeno' },
  people: { en: 'people', sl: 'preb.' },
  sectors: { en: 'Who binds each direction', sl: 'Kdo omejuje posamezno smer' },
  by: { en: 'Bound by', sl: 'Omejuje' },
  azimuths: { en: 'Azimuth', sl: 'Azimut' },
  request: { en: 'The request', sl: 'Zaprošena moč' },
  'deepest-null': { en: 'The deepest null', sl: 'Največje slabljenje' },
  'protected-cell': { en: 'its coverage', sl: 'njeno pokrivanje' },
  coordination: { en: 'GE84, unverified', sl: 'GE84, nepreverjeno' },
};

const RING_STEP_DB = 30;
const HALF_STEP_DEG = 4;

/** These are not folded away with the other warnings. */
const isGrave = ({ code }: Warning): boolean => code === 'nothing-useful' || code === 'unsatisfied-abroad';

export function FitReport({ fit }: { fit: FitView }): VNode {
  const [words, format, language] = [useWords(WORDS), useFormat(), useLanguage()];
  const { azimuths, warnings } = fit;
  const peakDbw = Math.max(...azimuths.map(({ requestedDbw }) => requestedDbw));
  const [asked, fitted] = (['requestedDbw', 'fittedDbw'] as const).map((key) =>
    azimuths.map((at) => peakDbw - at[key]),
  );
  const sectors = sectorsOf(azimuths);
  const binders = [...new Set(sectors.flatMap(([{ binding }]) => binding?.stationId ?? []))];
  const numberOf = ([{ binding }]: Sector): number => binders.indexOf(binding?.stationId ?? '') + 1;
  const size = (extent?: Extent): string | undefined =>
    extent &&
    format.area(extent.areaKm2) +
      (extent.population === undefined ? '' : `, ${format.count(extent.population)} ${words.people}`);
  const span = (from: string, to: string): string => (from === to ? from : `${from} … ${to}`);
  return (
    <>
      {warnings.filter(isGrave).map((warning) => (
        <p class="notice failure">{warningText(warning, language)}</p>
      ))}
      {azimuths.every(({ limit }) => limit === 'request') && <p class="notice good">{words.harmless}</p>}
      <PolarPlot
        label={words.plot}
        attenuationDb={fitted}
        dashed={{ attenuationDb: asked, caption: words.asked }}
        deepestDb={RING_STEP_DB * (1 + Math.floor(Math.max(...fitted) / RING_STEP_DB))}
      >
        {sectors.map((sector) => numberOf(sector) > 0 && <SectorMark sector={sector} number={numberOf(sector)} />)}
      </PolarPlot>
      <Facts
        rows={[
          [words.power, powerText(fit.station, language)],
          [words.covers, size(fit.covered)],
          [words.coversAsked, size(fit.coveredAsRequested)],
        ]}
      />
      <Table
        label={words.sectors}
        headings={[words.by, words.azimuths, 'dBW']}
        first={12}
        rows={sectors.map((sector) => {
          const [{ limit, binding, azimuthDeg }] = sector;
          const powers = sector.map(({ fittedDbw }) => fittedDbw);
          return [
            binding ? (
              <>
                {numberOf(sector)}.{' '}
                <Link to={stationAddress(binding.stationId)}>{binding.name || binding.stationId}</Link>
                <small class="block">{words[limit]}</small>
              </>
            ) : (
              words[limit]
            ),
            span(`${azimuthDeg}°`, `${sector[sector.length - 1].azimuthDeg}°`),
            span(format.fixed(Math.min(...powers), 1), format.fixed(Math.max(...powers), 1)),
          ];
        })}
      />
      <Warnings warnings={warnings.filter((warning) => !isGrave(warning))} />
    </>
  );
}

/** An arc on the rim, with the number that the table gives its station. */
function SectorMark({ sector, number }: { sector: Sector; number: number }): VNode {
  const [fromDeg, widthDeg] = [sector[0].azimuthDeg, 10 * (sector.length - 1)];
  const radius = PLOT_RADIUS + 4;
  const [from, to] = [fromDeg - HALF_STEP_DEG, fromDeg + widthDeg + HALF_STEP_DEG].map((deg) => pointAt(deg, radius));
  const middleDeg = (fromDeg + widthDeg / 2) % 360;
  // The rings' labels stand just east of north.
  const labelDeg = middleDeg < 10 ? -3 : middleDeg;
  const isLong = Number(widthDeg + 2 * HALF_STEP_DEG > 180);
  return (
    <>
      <path class="sector" d={`M${from.x},${from.y}A${radius},${radius} 0 ${isLong} 1 ${to.x},${to.y}`} />
      <text class="centred angle" dy={4} {...pointAt(labelDeg, PLOT_RADIUS - 8)}>
        {number}
      </text>
    </>
  );
}
