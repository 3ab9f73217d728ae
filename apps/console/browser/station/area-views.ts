import { useMemo } from 'preact/hooks';
import type { FieldView, Shape } from '../../src/views';
import { DIFFERENCE_WORDS } from '../adoption/difference-table';
import { type LegendItem, swatch, useLegendItems } from '../map/legend';
import {
  FAINTLY_COVERED,
  FIELD_STEPS,
  LIMITER_COLOURS,
  OTHER_LIMITERS,
  fieldPicture,
  fieldStepStart,
  keptPicture,
  limiterPicture,
  verdictPicture,
} from '../map/pictures';
import type { Scene } from '../map/scene';
import { addressOf } from '../state/address';
import { useFormat, useWords } from '../state/language';
import { type Sending, requestJson, unpacked } from '../state/request';
import { type Resource, useResource } from '../state/resource';
import { type StoredArea, nameOf } from './stored-area';

const WORDS = {
  others: { en: 'Other interferers', sl: 'Druge motilne postaje' },
  both: { en: 'Legal and covered', sl: 'Določeno in pokrito' },
  adopted: { en: 'Adopted, not computed by Doseg', sl: 'Prevzeto, ni izračun Dosega' },
};

export type AreaViewName = '' | 'field' | 'limiter' | 'change' | 'comparison';

export interface Drawing extends Pick<Scene, 'picture' | 'lost' | 'gained'> {
  readonly legend: readonly LegendItem[];
  /** What it must have from the server besides the area. */
  readonly needs: readonly Resource<unknown>[];
}

/** One of the ways to draw an area. */
export function useDrawing(area: StoredArea | undefined, view: AreaViewName): Drawing {
  const field = useResource(area && view === 'field' ? addressOf('/api/field', nameOf(area)) : undefined, {
    load: loadField,
  });
  const shapes = view === 'change' || view === 'comparison' ? area?.[view] : undefined;
  const [lost, gained] = (['lost', 'gained'] as const).map((kind) =>
    useResource<Shape>(shapes && addressOf('/api/shape', { hash: shapes[kind] })),
  );
  const picture = useMemo(() => {
    if (!area) return undefined;
    const { grid, cells, limiterCells, summary } = area;
    if (view === 'field') return field.value && fieldPicture(field.value.grid, field.value.cells, summary.minimumDbuvm);
    if (view === 'limiter') return limiterPicture(grid, cells, limiterCells);
    return view === '' ? verdictPicture(grid, cells) : keptPicture(grid, cells);
  }, [area, view, field.value]);
  const needs = !area ? [] : view === 'field' ? [field] : shapes ? [lost, gained] : [];
  return { picture, lost: lost.value, gained: gained.value, legend: useLegend(area, view), needs };
}

function useLegend(area: StoredArea | undefined, view: AreaViewName): LegendItem[] {
  const [words, format, items] = [useWords(WORDS), useFormat(), useLegendItems()];
  const differences = useWords(DIFFERENCE_WORDS);
  if (!area) return [];
  const { minimumDbuvm, interferers } = area.summary;
  if (view === 'change') return [items.kept, items.lost, items.gained];
  if (view === 'comparison') {
    return [
      { ...items.kept, label: words.both },
      { ...items.lost, label: differences.legalNotCovered },
      { ...items.gained, label: differences.coveredNotLegal },
    ];
  }
  if (area.summary.adopted) return [{ ...items.covered, label: words.adopted }];
  if (view === 'field') {
    const from = (aboveDb: number): string => `≥ ${format.short(fieldStepStart(minimumDbuvm, aboveDb), 1)} dB(µV/m)`;
    return [...FIELD_STEPS.map(({ aboveDb, colour }) => swatch(from(aboveDb), colour)).reverse(), items.weak];
  }
  if (view === 'limiter') {
    const limiting = interferers.filter(({ lostKm2 }) => lostKm2 > 0);
    return [
      ...limiting
        .slice(0, LIMITER_COLOURS.length)
        .map(({ id, name }, rank) => swatch(`${rank + 1}. ${name || id}`, LIMITER_COLOURS[rank])),
      ...(limiting.length > LIMITER_COLOURS.length ? [swatch(words.others, OTHER_LIMITERS)] : []),
      swatch(items.covered.label, FAINTLY_COVERED),
    ];
  }
  return [items.covered, items.interfered, items.weak, items.notJudged];
}

async function loadField(address: string, sending: Sending): Promise<FieldView & { cells: Uint8Array }> {
  const field = await requestJson<FieldView>(address, sending);
  return { ...field, cells: new Uint8Array(await unpacked(field.levels)) };
}
