import type { VNode } from 'preact';

export interface Upload {
  readonly name: string;
  readonly content: Blob;
}

export function FileButton({ label, onFile }: { label: string; onFile: (upload: Upload) => void }): VNode {
  function choose(input: HTMLInputElement): void {
    const file = input.files?.item(0);
    if (file) onFile({ name: file.name, content: file });
    // So that the same file can be chosen again once it is mended.
    input.value = '';
  }
  return (
    <label class="button file-button">
      {label}
      <input type="file" onChange={({ currentTarget }) => choose(currentTarget)} />
    </label>
  );
}
