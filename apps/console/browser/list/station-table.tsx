import { type Language, powerText } from '@doseg/language';
import type { ComponentChildren, VNode } from 'preact';
import type { Column } from '../../src/station-list';
import type { StatusView } from '../../src/views';
import { Link } from '../parts/link';
import { Badges } from '../parts/station-row';
import { addressWith, stationAddress, useQuery } from '../state/address';
import { type Format, useFormat, useLanguage, useWords } from '../state/language';
import type { Selection } from './selection';

const HEADINGS = {
  name: { en: 'Name', sl: 'Ime' },
  id: { en: 'Identifier', sl: 'Oznaka' },
  frequency: { en: 'Frequency', sl: 'Frekvenca' },
  power: { en: 'Power', sl: 'Moč' },
  programme: { en: 'Programme', sl: 'Program' },
  holder: { en: 'Holder', sl: 'Imetnik' },
  decision: { en: 'Decision', sl: 'Odločba' },
  until: { en: 'Valid until', sl: 'Velja do' },
  area: { en: 'Area', sl: 'Površina' },
  people: { en: 'People', sl: 'Prebivalci' },
  state: { en: 'State', sl: 'Stanje' },
} satisfies Record<Column, unknown>;

const WORDS = {
  stations: { en: 'Stations', sl: 'Postaje' },
  all: { en: 'Select all that match', sl: 'Izberi vse zadetke' },
  select: { en: 'Select', sl: 'Izberi' },
};

/** A cell has two values, one above the other, so that the map keeps its room. */
const CELLS: Readonly<Record<string, readonly Column[]>> = {
  station: ['name', 'id'],
  signal: ['frequency', 'power'],
  holder: ['programme', 'holder'],
  decision: ['decision', 'until'],
  coverage: ['area', 'people'],
  state: ['state'],
};

export function StationTable(props: { items: readonly StatusView[]; busy: boolean; selection?: Selection }): VNode {
  const { items, busy, selection } = props;
  const [words, format, language] = [useWords(WORDS), useFormat(), useLanguage()];
  return (
    <table class="station-table" aria-label={words.stations} aria-busy={busy}>
      <thead>
        <tr>
          {selection && (
            <td class="tick">
              <input
                type="checkbox"
                aria-label={words.all}
                checked={selection.isAll}
                indeterminate={!selection.isAll && selection.ids.length > 0}
                onChange={selection.toggleAll}
              />
            </td>
          )}
          {Object.entries(CELLS).map(([kind, columns]) => (
            <Heading kind={kind} columns={columns} />
          ))}
        </tr>
      </thead>
      <tbody>
        {items.map((status) => {
          const { id, name } = status.station;
          return (
            <tr key={id}>
              {selection && (
                <td class="tick">
                  <input
                    type="checkbox"
                    aria-label={`${words.select} ${id}`}
                    checked={selection.has(id)}
                    onChange={() => selection.toggle(id)}
                  />
                </td>
              )}
              <th scope="row" class="station">
                <Link to={stationAddress(id)}>{twoLines(name || id, id)}</Link>
              </th>
              {Object.entries(cellsOf(status, format, language)).map(([kind, content]) => (
                <td class={kind}>{content}</td>
              ))}
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

function Heading({ kind, columns }: { kind: string; columns: readonly Column[] }): VNode {
  const [headings, { sort = 'name', order }] = [useWords(HEADINGS), useQuery()];
  const direction = order === 'desc' ? 'descending' : 'ascending';
  return (
    <th scope="col" class={kind} aria-sort={columns.some((column) => column === sort) ? direction : undefined}>
      {columns.map((column) => (
        <Link
          to={addressWith({ sort: column, order: column === sort && order !== 'desc' ? 'desc' : undefined })}
          class={column === sort ? direction : undefined}
        >
          {headings[column]}
        </Link>
      ))}
    </th>
  );
}

function cellsOf(status: StatusView, format: Format, language: Language): Record<string, ComponentChildren> {
  const { station, evaluation } = status;
  const { programme, holder, number, validUntil } = station.decision ?? {};
  return {
    signal: twoLines(format.frequency(station), powerText(station, language).replace(/ \S+$/, '')),
    holder: twoLines(programme, holder),
    decision: twoLines(number, validUntil && format.date(validUntil)),
    coverage: evaluation && twoLines(format.area(evaluation.areaKm2), format.count(evaluation.population)),
    state: <Badges status={status} />,
  };
}

function twoLines(first = '', second = ''): VNode {
  return (
    <>
      <span class="clipped" title={first}>
        {first}
      </span>{' '}
      <span class="clipped muted" title={second}>
        {second}
      </span>
    </>
  );
}
