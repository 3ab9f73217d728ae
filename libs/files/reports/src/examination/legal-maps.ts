// The maps of Article 70(3): a changed station against its legal area, and what the others would lose.
import type { Station } from '@doseg/act';
import { type Ring, distanceOnGridKm, toGridPoint } from '@doseg/grid';
import { type Language, frequencyText, inLanguage } from '@doseg/language';
import type { MapColour } from '@doseg/map-style';
import type { LegalChange } from '@doseg/proto/evaluator/v1/evaluator';
import type { Extent } from '@doseg/proto/registry/v1/records';
import { backdropAround } from '../map/backdrop';
import { type Caption, type LegendEntry, type Shown, footnotesOf, signsOf, sizedEntry } from '../map/caption';
import { CAPTION_WORDS } from '../map/caption-words';
import type { GroundSource } from '../map/ground';
import { type MapSheet, baseOf, inFrame } from '../map/sheet';
import { cornersOfRings } from '../map/view';
import type { Examination, Proposal } from './examination';
import { NOTHING, labelOf } from './sections/figures';

const WORDS = {
  ...CAPTION_WORDS,
  legalTitle: { en: 'Against the legal area', sl: 'Primerjava z določenim območjem' },
  lossesTitle: { en: 'What other stations would lose', sl: 'Izgube drugih postaj' },
  outside: { en: 'Outside the legal area', sl: 'Zunaj določenega območja' },
  givenUp: { en: 'Given up', sl: 'Opuščeno' },
  inside: { en: 'Covered within it', sl: 'Pokrito znotraj njega' },
  legalLost: { en: 'Lost from legal areas', sl: 'Izgubljeno v določenih območjih' },
  otherLost: { en: 'Other losses', sl: 'Druge izgube' },
  loser: { en: 'Station affected', sl: 'Prizadeta postaja' },
  sums: {
    en: 'The figures are sums: a place counts once for each station. The GeoPackage has every cell.',
    sl: 'Številke so vsote: kraj je štet pri vsaki postaji posebej. Vse celice so v datoteki GeoPackage.',
  },
  entry: { en: 'register entry', sl: 'vpis v register' },
};

const MOST_MARKED = 12;
/** A proposal farther from the losses would shrink them to nothing. */
const FURTHEST_SITE_KM = 150;

export async function legalSheet(
  examination: Examination,
  { summary, grid, verdicts, legal }: NonNullable<Proposal['outcome']> & { readonly legal: LegalChange },
  source: GroundSource,
  language: Language,
): Promise<MapSheet> {
  const words = inLanguage(WORDS, language);
  const { dataset } = examination;
  const station = summary.parameters;
  const rings = (hash?: string): Ring[] => examination.polygons(hash).flat();
  const [givenUp, outside] = [rings(legal.artifacts?.givenUp), rings(legal.artifacts?.outside)];
  // The outline of a computed area follows the cells, and would only blacken them.
  const outline = legal.determination?.adopted ? rings(legal.artifacts?.area) : [];
  const points = [toGridPoint(station), ...cornersOfRings([...givenUp, ...outline])];
  const { shown, ...base } = baseOf(
    await backdropAround({ grid, verdicts }, points, dataset, source, true),
    dataset,
    outline,
  );
  const insideKm2 = summary.areaKm2 - (legal.outside?.areaKm2 ?? 0);
  return {
    ...base,
    verdicts: { grid, values: verdicts },
    covered: 'kept',
    regions: [
      { colour: 'lost', rings: givenUp },
      { colour: 'gained', rings: outside },
    ],
    sites: inFrame(base.view, [{ ...toGridPoint(station), name: station.name }], 1),
    interferers: [],
    caption: {
      ...frameOf(examination, [station], shown, language),
      title: `${words.legalTitle}: ${station.name || station.id}`,
      verdicts: [
        sizedEntry('gained', words.outside, legal.outside ?? NOTHING, language),
        sizedEntry('lost', words.givenUp, legal.givenUp ?? NOTHING, language),
        sizedEntry('kept', words.inside, { areaKm2: insideKm2 }, language),
      ],
      signs: [
        ...(['interfered', 'weak', 'notJudged'] as const).map((colour) => plain(colour, words[colour])),
        ...signsOf(shown, language, { contour: words.adoptedOutline }),
      ],
    },
  };
}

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

const plain = (colour: MapColour, label: string): LegendEntry => ({ symbol: { colour }, label });

function frameOf(
  { dataset, version, head }: Examination,
  proposed: readonly Station[],
  shown: Shown,
  language: Language,
): Pick<Caption, 'subtitle' | 'notices' | 'footnotes'> {
  const words = inLanguage(WORDS, language);
  return {
    subtitle: proposed.map((station) => `${labelOf(station, language)} (${station.id})`).join('  ·  '),
    notices: [
      ...(dataset.synthetic ? [words.synthetic] : []),
      ...(proposed.some(({ assumed }) => assumed) ? [words.assumed] : []),
    ],
    footnotes: footnotesOf(dataset, shown, language, `Doseg ${version}, ${words.entry} ${head.sequence}`),
  };
}
