import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';

export interface PanelProps {
  readonly title: string;
  /** Above the title, such as a way back. */
  readonly lead?: ComponentChildren;
  /** The whole window, for a view without a map. */
  readonly wide?: boolean;
  /** Room for a table beside the map. */
  readonly broad?: boolean;
  readonly children: ComponentChildren;
}

let isFirstView = true;

/** A view's column. It names the tab, and takes the focus when the link that had it has gone with the last view. */
export function Panel({ title, lead, wide, broad, children }: PanelProps): VNode {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    document.title = `${title} · Doseg`;
  }, [title]);
  useEffect(() => {
    if (!isFirstView && document.activeElement === document.body) heading.current?.focus();
    isFirstView = false;
  }, []);
  return (
    <section class={wide ? 'panel wide' : broad ? 'panel broad' : 'panel'}>
      {lead && <div class="lead">{lead}</div>}
      <h1 ref={heading} tabIndex={-1}>
        {title}
      </h1>
      {children}
    </section>
  );
}
