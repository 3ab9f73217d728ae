import type { Station } from '@doseg/act';
import { distanceOnGridKm, toGridPoint } from '@doseg/grid';
import { type Language, frequencyText, inLanguage } from '@doseg/language';
import type { MapColour } from '@doseg/map-style';
import type { Extent } from '@doseg/proto/registry/v1/records';
import { backdropAround } from '../../map/backdrop';
import { type LegendEntry, signsOf, sizedEntry } from '../../map/caption';
import type { GroundSource } from '../../map/ground';
import { type MapSheet, baseOf, inFrame } from '../../map/sheet';
import { cornersOfRings } from '../../map/view';
import type { Examination } from '../examination';
import { NOTHING } from '../sections/figures';
import { WORDS, frameOf, plain } from './margins';

const MOST_MARKED = 12;
/** A proposal farther from the losses would shrink them to nothing. */
const FURTHEST_SITE_KM = 150;

/** What the other stations would lose and gain. */
export async function lossesSheet(
  examination: Examination,
  source: GroundSource,
  language: Language,
): Promise<MapSheet> {
  const words = inLanguage(WORDS, language);
  const { dataset, affected, totals, stations, polygons } = examination;
  const proposed = examination.proposals.map(({ station }) => station);
  // A region for each station, since those of two may overlap.
  const regions = [
    ...affected.map(({ artifacts }) => ({ colour: 'gained' as const, rings: polygons(artifacts?.gained).flat() })),
    ...affected.map(({ artifacts }) => ({ colour: 'interfered' as const, rings: polygons(artifacts?.lost).flat() })),
    ...affected.map(({ legalLostArtifact }) => ({
      colour: 'lost' as const,
      rings: polygons(legalLostArtifact).flat(),
    })),
  ].filter(({ rings }) => rings.length > 0);
  const corners = cornersOfRings(regions.flatMap(({ rings }) => rings));
  const marked = (station: Station) => ({
    ...toGridPoint(station),
    name: station.name || station.id,
    suffix: `, ${frequencyText(station, language)}`,
  });
  const sites = proposed.map(marked);
  const near = sites.filter((site) => corners.some((corner) => distanceOnGridKm(site, corner) < FURTHEST_SITE_KM));
  const empty = { grid: { ...dataset.grid, columns: 1, rows: 1 }, verdicts: new Uint8Array(1) };
  const { shown, ...base } = baseOf(await backdropAround(empty, [...corners, ...near], dataset, source), dataset, []);
  const losers = inFrame(
    base.view,
    affected.flatMap(({ stationId }) => stations.get(stationId) ?? []).map(marked),
    MOST_MARKED,
  );

  const { lost = NOTHING, legalLost = NOTHING, gained = NOTHING } = totals;
  const otherLost = {
    areaKm2: lost.areaKm2 - legalLost.areaKm2,
    population: lost.population === undefined ? undefined : lost.population - (legalLost.population ?? 0),
  };
  const sized = (colour: MapColour, label: string, extent: Extent): LegendEntry =>
    sizedEntry(colour, label, extent, language);
  const frame = frameOf(examination, proposed, shown, language);
  return {
    ...base,
    verdicts: { grid: empty.grid, values: empty.verdicts },
    covered: 'kept',
    regions,
    sites: inFrame(base.view, sites, sites.length),
    interferers: losers,
    caption: {
      ...frame,
      title: words.lossesTitle,
      verdicts: [
        sized('lost', words.legalLost, legalLost),
        sized('interfered', words.otherLost, otherLost),
        ...(gained.areaKm2 > 0 ? [sized('gained', words.gained, gained)] : []),
      ],
      signs: [
        plain('weak', words.rest),
        plain('notJudged', words.notJudged),
        ...signsOf({ ...shown, interferers: losers.length > 0 }, language, { interferer: words.loser }),
      ],
      footnotes: [`${frame.footnotes[0]} ${words.sums}`, ...frame.footnotes.slice(1)],
    },
  };
}
