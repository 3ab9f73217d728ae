import type { Position } from '@doseg/grid';
import { PAPER, cssColour } from '@doseg/map-style';
import type { VNode } from 'preact';
import type { Shape, StatusView } from '../../src/views';
import { coverageMap } from '../map/coverage-map';
import { siteExtent } from '../map/extents';
import { useLegendItems } from '../map/legend';
import { MapPane } from '../map/map-pane';
import { EXACT_FROM_M_PER_PX } from '../map/map-styles';
import { LIMITER_COLOURS } from '../map/pictures';
import type { Mark, Scene } from '../map/scene';
import { Choices } from '../parts/link';
import { Failure, Loading } from '../parts/states';
import { addressOf, addressWith, go, useQuery } from '../state/address';
import { useWords } from '../state/language';
import { useResource } from '../state/resource';
import { useStore } from '../state/store';
import { type AreaViewName, useDrawing } from './area-views';
import { type StoredArea, nameOf } from './stored-area';

const WORDS = {
  views: { en: 'What the map shows', sl: 'Vsebina karte' },
  verdicts: { en: 'Coverage', sl: 'Pokrivanje' },
  field: { en: 'Field strength', sl: 'Jakost polja' },
  limiter: { en: 'Interferers', sl: 'Motnje' },
  change: { en: 'Change', sl: 'Sprememba' },
  adopted: { en: 'Adopted area', sl: 'Prevzeto območje' },
  comparison: { en: 'Against Doseg’s evaluation', sl: 'Primerjava z izračunom' },
  annulled: { en: 'Annulled: this is no legal area.', sl: 'Razveljavljeno: to območje ne velja.' },
  contour: { en: 'Contour', sl: 'Kontura' },
  hint: { en: 'Click a place to see why.', sl: 'Kliknite na karto za razlago.' },
};

const AROUND_BARE_SITE_M = 40_000;

export interface StationMapProps {
  readonly status?: StatusView;
  readonly area?: StoredArea;
  readonly place?: Position;
}

export function StationMap({ status, area, place }: StationMapProps): VNode {
  const [words, items, query] = [useWords(WORDS), useLegendItems(), useQuery()];
  // An adopted area has no field and no interferers of its own.
  const options: Record<string, string> = area?.comparison
    ? { '': words.adopted, comparison: words.comparison }
    : { '': words.verdicts, field: words.field, limiter: words.limiter, ...(area?.change && { change: words.change }) };
  const view = (Object.keys(options) as AreaViewName[]).find((name) => name === query.view) ?? '';
  const { legend, needs, ...drawing } = useDrawing(area, view);

  const determination = area?.determination ?? status?.determination;
  const isNear = useStore(coverageMap.resolution) <= EXACT_FROM_M_PER_PX;
  // Lost and gained areas are slivers along the contour, which would hide them.
  const showsContour = (query.contour ?? (view === '' ? 'on' : 'off')) === 'on';
  const outlined = determination ? { determination: determination.id } : area && nameOf(area);
  const kind = determination && isNear && !determination.adoption ? 'contour' : 'generalised';
  const contour = useResource<Shape>(
    outlined && showsContour ? addressOf('/api/contour', { ...outlined, kind }) : undefined,
    {
      subject: JSON.stringify(outlined),
    },
  );
  const determinedItem = isNear ? items.determined : items.determinedGeneralised;
  const contourItem = !determination ? items.contour : determination.adoption ? items.adopted : determinedItem;

  const awaited = [...needs, ...(area && showsContour ? [contour] : [])];
  const failed = awaited.find(({ fault }) => fault);
  const isWhole = awaited.every(({ fresh }) => fresh) && !failed;
  const site = area?.summary.parameters ?? status?.station;
  const marks: Mark[] = [
    ...(site ? [markAt(site, { kind: 'transmitter', label: status?.station.name })] : []),
    ...(area ? interfererMarks(area, view) : []),
    ...(place ? [markAt(place, { kind: 'place' })] : []),
  ];
  const scene: Scene = {
    ...drawing,
    name: area && isWhole ? `${area.summary.parameters.id} ${view || 'coverage'}` : undefined,
    [determination ? 'determined' : 'contour']: area && contour.value,
    marks,
    path: site && place && [site, place],
    focus: area ? { key: `area ${area.summary.parameters.id}`, extent: area.extent } : bareFocus(status),
  };
  // Only an evaluation can be explained, so a place of an adopted area is looked up in the present one.
  const leaving = area?.comparison && { determination: undefined, view: undefined };
  const explains = area !== undefined && (!leaving || status?.evaluation !== undefined);
  const ask = ({ latitude, longitude }: Position): void =>
    go(addressWith({ ...leaving, at: `${latitude.toFixed(5)},${longitude.toFixed(5)}` }), place ? 'replace' : 'push');

  return (
    <MapPane
      scene={scene}
      legend={contour.value ? [...legend, contourItem] : legend}
      onPick={explains ? ask : undefined}
    >
      {area && (
        <>
          <Choices class="segments floating" label={words.views} parameter="view" chosen={view} options={options} />
          <button
            class="floating"
            aria-pressed={showsContour}
            onClick={() => go(addressWith({ contour: showsContour ? 'off' : 'on' }), 'replace')}
          >
            {words.contour}
          </button>
          {area.determination?.annulment && <p class="notice failure">{words.annulled}</p>}
          {failed?.fault ? (
            <Failure fault={failed.fault} retry={failed.retry} />
          ) : isWhole ? (
            explains && !place && <p class="hint">{words.hint}</p>
          ) : (
            <Loading />
          )}
        </>
      )}
    </MapPane>
  );
}

function markAt({ latitude, longitude }: Position, mark: Omit<Mark, keyof Position>): Mark {
  return { latitude, longitude, ...mark };
}

function bareFocus(status: StatusView | undefined): Scene['focus'] {
  if (!status || status.evaluation || status.determination) return undefined;
  return { key: `site ${status.station.id}`, extent: siteExtent(status.station, AROUND_BARE_SITE_M) };
}

/** The interferers that take the most. */
function interfererMarks({ summary, interferers }: StoredArea, view: AreaViewName): Mark[] {
  return summary.interferers.slice(0, LIMITER_COLOURS.length).flatMap(({ id, name, lostKm2 }, rank) => {
    const site = interferers.find((each) => each.id === id);
    const colour = cssColour(view === 'limiter' ? LIMITER_COLOURS[rank] : PAPER);
    const label = `${view === 'limiter' ? `${rank + 1}. ` : ''}${name || id}`;
    return site && lostKm2 > 0 ? [markAt(site, { kind: 'interferer', label, colour })] : [];
  });
}
