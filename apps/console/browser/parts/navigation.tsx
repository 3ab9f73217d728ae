import type { VNode } from 'preact';
import { PAGES, pageAt } from '../page-table';
import { usePath } from '../state/address';
import { useLanguage, useWords } from '../state/language';
import { counts } from '../state/live';
import { useRights } from '../state/session';
import { useStore } from '../state/store';
import { Link } from './link';

const WORDS = { views: { en: 'Views', sl: 'Pogledi' } };

export function Navigation(): VNode {
  const [words, language, may, path] = [useWords(WORDS), useLanguage(), useRights(), usePath()];
  const { departed = 0, parked = 0 } = useStore(counts) ?? {};
  const marked = pageAt(path).under ?? path;
  return (
    <nav aria-label={words.views}>
      {Object.entries(PAGES).map(
        ([to, { label, needs = 'read' }]) =>
          label &&
          may[needs] && (
            <Link to={to} current={to === marked}>
              {label[language]}
              {to === '/queue' && departed + parked > 0 && <span class="count">{departed + parked}</span>}
            </Link>
          ),
      )}
    </nav>
  );
}
