import type { VNode } from 'preact';
import { useWords } from '../state/language';
import { useStore } from '../state/store';
import { coverageMap } from './coverage-map';

const WORDS = { opacity: { en: 'Opacity', sl: 'Prekrivnost' } };

/** How much of the ground shows through an area's colours. Contours stay as they are. */
export function Opacity(): VNode {
  const percent = Math.round(100 * useStore(coverageMap.opacity));
  return (
    <label class="floating opacity">
      {useWords(WORDS).opacity}
      <input
        type="range"
        min={0}
        max={100}
        step={5}
        value={percent}
        aria-valuetext={`${percent} %`}
        onInput={({ currentTarget }) => coverageMap.opacity.set(currentTarget.valueAsNumber / 100)}
      />
    </label>
  );
}
