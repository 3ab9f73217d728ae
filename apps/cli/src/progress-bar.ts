const WIDTH = 30;

/** A bar on standard error, when that is a terminal. */
export class ProgressBar {
  #shown = '';

  /** `share` runs from 0 to 1. */
  show(share: number, label: string): void {
    if (!process.stderr.isTTY) return;
    const full = Math.round(share * WIDTH);
    const percent = `${Math.floor(share * 100)} %`.padStart(5);
    const line = `${'█'.repeat(full)}${'░'.repeat(WIDTH - full)} ${percent}  ${label}`;
    if (line !== this.#shown) process.stderr.write(`\r\x1b[K${line.slice(0, (process.stderr.columns || 80) - 1)}`);
    this.#shown = line;
  }

  clear(): void {
    if (this.#shown !== '') process.stderr.write('\r\x1b[K');
    this.#shown = '';
  }
}
