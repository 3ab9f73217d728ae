import type { Position } from '@doseg/grid';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { ringsExtent } from '../map/extents';
import { useLegendItems } from '../map/legend';
import { MapPane } from '../map/map-pane';
import { verdictPicture } from '../map/pictures';
import type { Scene } from '../map/scene';
import { Choices } from '../parts/link';
import { useQuery } from '../state/address';
import { useWords } from '../state/language';
import type { Outcome } from './outcome';

const WORDS = {
  views: { en: 'What the map shows', sl: 'Vsebina karte' },
  own: { en: 'Its coverage', sl: 'Njeno pokrivanje' },
  others: { en: 'Effect on others', sl: 'Vpliv na druge' },
};

export interface OutcomeMapProps {
  readonly outcome?: Outcome & { readonly of: string };
  readonly site?: Position;
  readonly name: string;
  readonly onPlace: (place: Position) => void;
}

export function OutcomeMap({ outcome, site, name, onPlace }: OutcomeMapProps): VNode {
  const [words, items] = [useWords(WORDS), useLegendItems()];
  const { view = '' } = useQuery();
  const hasBoth = outcome?.area !== undefined && outcome.affected.length > 0;
  const showsOthers = hasBoth ? view === 'others' : !outcome?.area;
  const drawing = useMemo((): Scene => {
    if (!outcome) return {};
    const { area, affected, of } = outcome;
    if (area && !showsOthers) {
      return {
        name: 'proposal',
        picture: verdictPicture(area.grid, area.cells),
        focus: { key: of, extent: area.extent },
      };
    }
    const [lost, gained] = [affected.flatMap((each) => each.lostShape), affected.flatMap((each) => each.gainedShape)];
    return {
      name: 'others',
      lost,
      gained,
      focus: { key: `others ${of}`, extent: ringsExtent([...lost, ...gained].flat()) },
    };
  }, [outcome, showsOthers]);
  const legend = showsOthers ? [items.lost, items.gained] : [items.covered, items.interfered, items.weak];
  return (
    <MapPane
      scene={{ ...drawing, marks: site && [{ ...site, kind: 'transmitter', label: name }] }}
      legend={outcome && legend}
      onPick={onPlace}
    >
      {hasBoth && (
        <Choices
          class="segments floating"
          label={words.views}
          parameter="view"
          chosen={view}
          options={{ '': words.own, others: words.others }}
        />
      )}
    </MapPane>
  );
}
