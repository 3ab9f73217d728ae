import type { Warning } from '@doseg/act';
import { warningText } from '@doseg/language';
import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Extent } from '../../src/views';
import { useFormat, useLanguage, useWords } from '../state/language';
import { ServiceText } from './service-text';

const WORDS = {
  people: { en: 'People', sl: 'Prebivalci' },
  lost: { en: 'Lost', sl: 'Izgubljeno' },
  gained: { en: 'Gained', sl: 'Pridobljeno' },
  all: { en: 'Show all', sl: 'Prikaži vse' },
  warnings: { en: 'Warnings', sl: 'Opozorila' },
};

const FIRST_ROWS = 6;

export function Figure(props: { label: string; value: string; note?: string; tone?: string }): VNode {
  return (
    <dl class={`figure ${props.tone ?? ''}`}>
      <dt>{props.label}</dt>
      <dd class="value">{props.value}</dd>
      {props.note && <dd>{props.note}</dd>}
    </dl>
  );
}

export function LostAndGained(change: {
  lost: Extent;
  gained: Extent;
  labels?: Record<'lost' | 'gained', string>;
}): VNode {
  const [words, format] = [useWords(WORDS), useFormat()];
  return (
    <div class="figures">
      {(['lost', 'gained'] as const).map((kind) => {
        const { areaKm2, population } = change[kind];
        const note = population === undefined ? undefined : `${words.people}: ${format.count(population)}`;
        return <Figure label={(change.labels ?? words)[kind]} value={format.area(areaKm2)} note={note} tone={kind} />;
      })}
    </div>
  );
}

/** Labelled values. One that is not given is left out. */
export function Facts({ rows }: { rows: readonly (readonly [string, string | undefined | false])[] }): VNode {
  return (
    <dl class="facts">
      {rows
        .filter(([, value]) => value)
        .map(([label, value]) => (
          <div>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
    </dl>
  );
}

export interface TableProps {
  readonly label: string;
  readonly headings: readonly string[];
  /** The first cell names the row, and the others are numbers. */
  readonly rows: readonly (readonly ComponentChildren[])[];
  /** How many rows to show until all are asked for. */
  readonly first?: number;
}

export function Table({ label, headings, rows, first = FIRST_ROWS }: TableProps): VNode {
  const words = useWords(WORDS);
  const [showsAll, setShowsAll] = useState(false);
  const shown = showsAll || rows.length <= first + 1 ? rows : rows.slice(0, first);
  return (
    <>
      <table aria-label={label}>
        <thead>
          <tr>
            {headings.map((heading) => (
              <th scope="col">{heading}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {shown.map(([name, ...cells]) => (
            <tr>
              <th scope="row">{name}</th>
              {cells.map((cell) => (
                <td>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {shown.length < rows.length && (
        <button type="button" class="quiet" onClick={() => setShowsAll(true)}>
          {words.all} ({rows.length})
        </button>
      )}
    </>
  );
}

export function Warnings({ warnings }: { warnings: readonly Warning[] }): VNode | null {
  const [words, language] = [useWords(WORDS), useLanguage()];
  if (warnings.length === 0) return null;
  return (
    <details class="notice caution">
      <summary>
        {words.warnings} ({warnings.length})
      </summary>
      {warnings.map((warning) => {
        const text = warningText(warning, language);
        // A warning of a later release has no wording by its code.
        return text === warning.message ? <ServiceText text={text} /> : <p>{text}</p>;
      })}
    </details>
  );
}
