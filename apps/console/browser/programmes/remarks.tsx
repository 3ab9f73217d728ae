import type { VNode } from 'preact';
import type { RemarkView } from '../../src/programme-views';
import { ServiceText } from '../parts/service-text';
import { useLanguage, useWords } from '../state/language';

const WORDS = { title: { en: 'What is not counted, and other notes', sl: 'Kaj ni upoštevano in druge opombe' } };

const MOST_LISTED = 6;

/** The subjects follow a colon, so that no sentence has to agree with their number. */
const SLOVENIAN: Partial<Record<string, string>> = {
  'synthetic-terrain': 'Relief je umetno ustvarjen, zato to niso dejanska območja pokrivanja',
  'no-census': 'Podatkov o prebivalstvu ni, zato prebivalci niso prešteti',
  'no-territory': 'Meja ni podana, zato za ozemlje velja celoten model višin',
  'foreign-stations': 'Pokrivanje tujih postaj se ne računa, zato niso upoštevane',
  'not-in-force': 'Postaje, katerih odločba še ne velja, niso upoštevane',
  'assumed-values': 'Postaje z nekaterimi izmišljenimi podatki',
  'not-current': 'Neažurne postaje so upoštevane z zadnjim izračunom',
  'not-evaluated': 'Postaje, ki še nimajo izračuna, tu ne pokrivajo ničesar',
  'no-legal-area': 'Postaje brez določenega območja niso vštete v določena območja',
  'several-spellings': 'Ti zapisi se štejejo kot isto ime',
  'no-programme': 'Postaje brez programa niso vštete v noben program',
  'no-holder': 'Postaje brez imetnika niso vštete k nobenemu imetniku',
  'counted-alone': 'Vsaka postaja brez programa se šteje kot samostojen program',
};

function withSubjects(sentence: string, subjects: readonly string[]): string {
  const more = subjects.length > MOST_LISTED ? ` in druge (skupaj ${subjects.length})` : '';
  return subjects.length === 0 ? `${sentence}.` : `${sentence}: ${subjects.slice(0, MOST_LISTED).join(', ')}${more}.`;
}

export function Remarks({ remarks }: { remarks: readonly RemarkView[] }): VNode | null {
  const [words, language] = [useWords(WORDS), useLanguage()];
  if (remarks.length === 0) return null;
  return (
    <details class="notice caution">
      <summary>
        {words.title} ({remarks.length})
      </summary>
      {remarks.map(({ code, message, subjects }) => {
        const sentence = language === 'sl' ? SLOVENIAN[code] : undefined;
        return sentence === undefined ? <ServiceText text={message} /> : <p>{withSubjects(sentence, subjects)}</p>;
      })}
    </details>
  );
}
