import type { VNode } from 'preact';
import { Table } from '../../parts/figures';
import { useFormat, useWords } from '../../state/language';
import { Balance } from './balance';
import type { Outcome } from './outcomes';

const WORDS = {
  title: { en: "Each programme's net change", sl: 'Neto sprememba po programih' },
  programme: { en: 'Programme', sl: 'Program' },
  covers: { en: 'Covers now', sl: 'Zdaj pokriva' },
  people: { en: 'People', sl: 'Prebivalci' },
  about: {
    en: "A place is lost only where none of the programme's stations would cover it.",
    sl: 'Izgubljeno je le tisto, česar ne bi pokrivala nobena postaja programa.',
  },
};

export function ProgrammeChanges({ programmes }: Pick<Outcome, 'programmes'>): VNode | null {
  const [words, format] = [useWords(WORDS), useFormat()];
  if (programmes.length === 0) return null;
  return (
    <>
      <h3>{words.title}</h3>
      <Table
        label={words.title}
        headings={[words.programme, 'km²', words.people]}
        rows={programmes.map(({ programme, covered, lost, gained }) => [
          <>
            {programme}
            <small class="block">{`${words.covers}: ${format.area(covered?.areaKm2 ?? 0)}`}</small>
          </>,
          <Balance of="areaKm2" lost={lost} gained={gained} />,
          <Balance of="population" lost={lost} gained={gained} />,
        ])}
      />
      <small>{words.about}</small>
    </>
  );
}
