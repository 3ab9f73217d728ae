import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

export interface FoldProps {
  readonly summary: string;
  /** It opens when this becomes true. Only the user closes it, so that mending a field does not hide the field. */
  readonly opens?: boolean;
  readonly children: ComponentChildren;
}

export function Fold({ summary, opens, children }: FoldProps): VNode {
  const details = useRef<HTMLDetailsElement>(null);
  useLayoutEffect(() => {
    if (opens && details.current) details.current.open = true;
  }, [opens]);
  return (
    <details ref={details}>
      <summary>{summary}</summary>
      <div class="stack">{children}</div>
    </details>
  );
}
