import type { TestPoint } from '@doseg/act';
import type { VNode } from 'preact';
import type { TestPointFileView } from '../../../src/what-if/views';
import { useWords } from '../../state/language';
import { Fold } from './fold';
import { TableUpload } from './table-upload';

const WORDS = {
  title: { en: 'Test points for GE84', sl: 'Preskusne točke za GE84' },
  load: { en: 'Load test points', sl: 'Naloži preskusne točke' },
  about: {
    en: "More places at which to examine other stations, for every option: a table with the station's id, a position, and perhaps a name and reference_dbuvm.",
    sl: 'Dodatna mesta za preverjanje drugih postaj, za vse različice: preglednica z oznako postaje, položajem ter po želji z imenom in stolpcem reference_dbuvm.',
  },
  remove: { en: 'Remove the test points', sl: 'Odstrani preskusne točke' },
};

export interface TestPointsProps {
  readonly points: readonly TestPoint[];
  readonly onPoints: (points: readonly TestPoint[]) => void;
}

export function TestPoints({ points, onPoints }: TestPointsProps): VNode {
  const words = useWords(WORDS);
  return (
    <Fold summary={words.title + (points.length > 0 ? ` (${points.length})` : '')}>
      <TableUpload<TestPointFileView>
        {...{ path: '/api/test-point-file', label: words.load, about: words.about }}
        onRead={(view) => onPoints(view.points)}
      />
      {points.length > 0 && <button onClick={() => onPoints([])}>{words.remove}</button>}
    </Fold>
  );
}
