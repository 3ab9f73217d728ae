import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { inSlovenian } from '../slovenian/translate';
import { useLanguage } from '../state/language';

const UNTRANSLATED = 'Sporočilo ni na voljo v slovenščini.';
const DETAILS = 'Tehnične podrobnosti';

interface ServiceTextProps {
  readonly text: string;
  readonly class?: string;
  /** Whether a headline above already says what kind of fault it is. */
  readonly hasHeadline?: boolean;
}

/**
 * A fault or a finding that a service has worded, as a paragraph in the page's language. Every such text is shown
 * through this. In Slovenian, what is not Doseg's own is folded away as it came.
 */
export function ServiceText({ text, class: style = '', hasHeadline }: ServiceTextProps): VNode {
  const language = useLanguage();
  const { lines, originals } = useMemo(
    () => (language === 'sl' ? inSlovenian(text) : { lines: [text], originals: [] }),
    [text, language],
  );
  return (
    <div class={`service-text ${style}`}>
      {lines.length > 0 && <p>{lines.join('\n')}</p>}
      {originals.length > 0 && (
        <>
          {lines.length === 0 && !hasHeadline && <p>{UNTRANSLATED}</p>}
          <details>
            <summary>{DETAILS}</summary>
            <p lang="en">{originals.join('\n')}</p>
          </details>
        </>
      )}
    </div>
  );
}
