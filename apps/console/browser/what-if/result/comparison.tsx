import type { VNode } from 'preact';
import type { Extent } from '../../../src/views';
import { useFormat, useWords } from '../../state/language';
import { type Option, type Study, showing, withoutOption } from '../study/study';
import type { Options } from '../study/use-options';
import type { ChangeStudy } from '../study/working-copy';
import { namesOf } from './names';
import { type Outcome, objectorsOf } from './outcomes';
import { useOutline } from './outline';

const WORDS = {
  title: { en: 'The options, compared', sl: 'Primerjava različic' },
  option: { en: 'Option', sl: 'Različica' },
  covered: { en: 'Would cover', sl: 'Bi pokrila' },
  outside: { en: 'Outside its legal area', sl: 'Zunaj svojega območja' },
  lost: { en: 'Others lose', sl: 'Izguba drugih' },
  legalLost: { en: 'Of their legal areas', sl: 'Od določenih območij' },
  objectors: { en: 'Not accepted across a border (GE84)', sl: 'Nesprejemljivo čez mejo (GE84)' },
  none: { en: 'The options that you calculate are compared here.', sl: 'Tu se primerjajo izračunane različice.' },
  people: { en: 'people', sl: 'preb.' },
  nobody: { en: 'by nobody', sl: 'za nikogar' },
  notExamined: { en: 'not examined', sl: 'ni preverjeno' },
  outdated: { en: 'Outdated', sl: 'Zastarelo' },
  remove: { en: 'Remove', sl: 'Odstrani' },
};

/** The columns that measure cells. One that no option fills is left out. */
const EXTENTS = {
  covered: ({ proposed }) =>
    proposed.map(({ area: { summary } }) => ({ ...summary, population: summary.population ?? undefined })),
  outside: ({ proposed }) => proposed.flatMap(({ legal }) => legal?.outside ?? []),
  lost: ({ lost }) => [lost],
  legalLost: ({ legalLost, affected }) => (affected.some((station) => station.legalLost) ? [legalLost] : []),
} satisfies Record<string, (outcome: Outcome) => Extent[]>;

export function Comparison(props: { study: Study; options: Options; change: ChangeStudy }): VNode {
  const [words, format, outline] = [useWords(WORDS), useFormat(), useOutline()];
  const {
    study,
    options: { outcomeOf, isOutdated },
    change,
  } = props;
  const outcomes = study.options.flatMap((option) => outcomeOf(option) ?? []);
  const columns = (Object.keys(EXTENTS) as (keyof typeof EXTENTS)[]).filter((column) =>
    outcomes.some((outcome) => EXTENTS[column](outcome).length > 0),
  );
  const sitesOf = ({ stations }: Option): string[] =>
    stations.map(({ station }) => `${station.latitude} ${station.longitude}`);
  const withSite =
    new Set(study.options.flatMap(sitesOf)).size > Math.max(...study.options.map(({ stations }) => stations.length));

  const size = ({ areaKm2, population }: Extent): VNode => (
    <div>
      {format.area(areaKm2)}
      {population !== undefined && <small class="block">{`${format.count(population)} ${words.people}`}</small>}
    </div>
  );
  function objections(outcome: Outcome): VNode | string {
    const objectors = objectorsOf(outcome);
    if (objectors.length > 0) return <span class="lost">{namesOf(objectors, 1)}</span>;
    return outcome.coordination.length < outcome.stations.length ? words.notExamined : words.nobody;
  }

  if (study.options.length === 0) return <p class="comparison empty">{words.none}</p>;
  return (
    <section class="comparison" aria-label={words.title} tabIndex={0}>
      <table aria-label={words.title}>
        <thead>
          <tr>
            {(['option', ...columns, 'objectors'] as const).map((column) => (
              <th scope="col">{words[column]}</th>
            ))}
            <td />
          </tr>
        </thead>
        <tbody>
          {study.options.map((option) => {
            const { label, stations } = option;
            const outcome = outcomeOf(option);
            return (
              <tr key={label} class={label === study.shown ? 'shown' : undefined}>
                <th scope="row">
                  <button
                    aria-pressed={label === study.shown}
                    onClick={() => change((before) => showing(before, option))}
                  >
                    <strong>{label}</strong>
                    <span>
                      {stations.map(({ station }) => (
                        <span class="block">
                          {stations.length > 1 && `${station.name || station.id}: `}
                          {outline(station, { withSite })}
                        </span>
                      ))}
                    </span>
                    {outcome && isOutdated(outcome) && <span class="badge">{words.outdated}</span>}
                  </button>
                </th>
                {columns.map((column) => {
                  const extents: Extent[] = outcome ? EXTENTS[column](outcome) : [];
                  return <td>{extents.length > 0 ? extents.map(size) : '–'}</td>;
                })}
                <td class="wrapping">{outcome ? objections(outcome) : '–'}</td>
                <td>
                  <button
                    class="quiet"
                    aria-label={`${words.remove} ${label}`}
                    onClick={() => change((before) => withoutOption(before, option))}
                  >
                    ✕
                  </button>
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </section>
  );
}
