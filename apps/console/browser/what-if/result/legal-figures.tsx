import type { VNode } from 'preact';
import type { Extent } from '../../../src/views';
import type { ProposedView } from '../../../src/what-if/views';
import { Figure } from '../../parts/figures';
import { useFormat, useWords } from '../../state/language';

const WORDS = {
  title: {
    en: 'Against its legal area: Article 70(3) of ZEKom-2',
    sl: 'Glede na določeno območje: tretji odstavek 70. člena ZEKom-2',
  },
  none: { en: 'The station has no legal area.', sl: 'Postaja nima določenega območja pokrivanja.' },
  outside: { en: 'Covered outside it', sl: 'Pokrito zunaj njega' },
  givenUp: { en: 'Given up', sl: 'Opuščeno' },
  people: { en: 'People', sl: 'Prebivalci' },
  decision: { en: 'Decision', sl: 'Odločba' },
  inBaseline: {
    en: (area: string) => `The area is adopted. Of what lies outside it, the calculation covered ${area} when it was.`,
    sl: (area: string) => `Območje je prevzeto. Od površine zunaj njega je izračun že ob prevzemu pokrival ${area}.`,
  },
  figuresOnly: { en: 'These are figures, and no legal conclusion.', sl: 'To so podatki in ne pravna presoja.' },
};

export function LegalFigures({ legal }: Pick<ProposedView, 'legal'>): VNode {
  const [words, format] = [useWords(WORDS), useFormat()];
  if (!legal) return <small>{words.none}</small>;
  const figure = (label: string, { areaKm2, population }: Extent, tone: string): VNode => {
    const note = population === undefined ? undefined : `${words.people}: ${format.count(population)}`;
    return <Figure label={label} value={format.area(areaKm2)} note={note} tone={tone} />;
  };
  return (
    <>
      <h3>{words.title}</h3>
      <div class="figures">
        {figure(words.givenUp, legal.givenUp, 'lost')}
        {figure(words.outside, legal.outside, 'gained')}
      </div>
      <small>
        {words.decision} {legal.decisionNumber}.{' '}
        {legal.outsideInBaseline && words.inBaseline(format.area(legal.outsideInBaseline.areaKm2))} {words.figuresOnly}
      </small>
    </>
  );
}
