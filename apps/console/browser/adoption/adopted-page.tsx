import { extend } from 'ol/extent';
import type { VNode } from 'preact';
import type { AdoptedView } from '../../src/legal-area-views';
import { ringsExtent } from '../map/extents';
import { MapPane } from '../map/map-pane';
import { TERRITORY_BESIDE_TABLE } from '../map/scene';
import { Link } from '../parts/link';
import { Panel } from '../parts/panel';
import { Empty, Failure, Loaded, Loading } from '../parts/states';
import { addressOf, addressWith, stationAddress, useQuery } from '../state/address';
import { useWords } from '../state/language';
import { useResource } from '../state/resource';
import { useRights } from '../state/session';
import { useDrawing } from '../station/area-views';
import { loadArea } from '../station/stored-area';
import { DifferenceTable } from './difference-table';

const WORDS = {
  title: { en: 'Adopted areas', sl: 'Prevzeta območja' },
  about: {
    en: 'These legal areas were determined elsewhere, and Doseg did not compute them. Each is held against Doseg’s evaluation at the time of its adoption. Two tools never agree cell for cell, so a difference here is no departure.',
    sl: 'Ta območja so bila določena drugje in jih Doseg ni izračunal. Vsako je primerjano z izračunom v Dosegu ob prevzemu. Dve orodji se nikoli ne ujemata v vsaki celici, zato te razlike ne štejejo za odstopanje.',
  },
  none: { en: 'No area has been adopted.', sl: 'Nobeno območje ni prevzeto.' },
  noneWhy: {
    en: 'Areas that are already in force can be adopted from a file, as they were drawn.',
    sl: 'Območja, ki že veljajo, lahko prevzamete iz datoteke, kakor so bila narisana.',
  },
  adopt: { en: 'Adopt areas from a file', sl: 'Prevzemi območja iz datoteke' },
  open: { en: 'Open the station', sl: 'Odpri postajo' },
};

export function AdoptedPage(): VNode {
  const [words, may, { id }] = [useWords(WORDS), useRights(), useQuery()];
  const adopted = useResource<AdoptedView[]>('/api/adopted', { follows: 'register' });
  const chosen = adopted.value?.find(({ stationId }) => stationId === id) ?? adopted.value?.at(0);
  return (
    <>
      <Panel title={words.title} broad>
        {may.determine && (
          <Link class="button" to="/adopt">
            {words.adopt}
          </Link>
        )}
        <Loaded resource={adopted}>
          {(all) =>
            all.length === 0 ? (
              <Empty title={words.none}>{words.noneWhy}</Empty>
            ) : (
              <>
                <p class="muted">{words.about}</p>
                <DifferenceTable
                  adopted={all}
                  chosenId={chosen?.stationId}
                  addressOf={(stationId) => addressWith({ id: stationId })}
                />
              </>
            )
          }
        </Loaded>
      </Panel>
      <DifferenceMap chosen={chosen} />
    </>
  );
}

function DifferenceMap({ chosen }: { chosen?: AdoptedView }): VNode {
  const words = useWords(WORDS);
  const area = useResource(chosen && addressOf('/api/area', { determination: chosen.id }), { load: loadArea });
  const { legend, needs, ...drawing } = useDrawing(area.value, 'comparison');
  if (!chosen) return <MapPane scene={{ focus: TERRITORY_BESIDE_TABLE }} />;

  const failed = [area, ...needs].find(({ fault }) => fault);
  const isWhole = [area, ...needs].every(({ value }) => value);
  const site = area.value?.summary.parameters;
  const extent =
    area.value && drawing.gained && extend(ringsExtent(drawing.gained.map(([outer]) => outer)), area.value.extent);
  const scene = {
    ...drawing,
    name: isWhole ? `${chosen.stationId} comparison` : undefined,
    marks: site && [
      { latitude: site.latitude, longitude: site.longitude, kind: 'transmitter', label: chosen.name } as const,
    ],
    focus: extent && { key: `adopted ${chosen.id}`, extent },
  };
  return (
    <MapPane scene={scene} legend={legend}>
      <Link class="button floating" to={stationAddress(chosen.stationId)}>
        {words.open} {chosen.stationId}
      </Link>
      {failed?.fault ? <Failure fault={failed.fault} retry={failed.retry} /> : !isWhole && <Loading />}
    </MapPane>
  );
}
