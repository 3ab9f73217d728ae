import type { VNode } from 'preact';

/** A fault or a finding as a service words it, which is in English. Every such text is shown through this. */
export function ServiceText({ text }: { text: string }): VNode {
  return <span lang="en">{text}</span>;
}
