import { EventEmitter, once } from 'node:events';

/** Wakes those who wait for something to change, so that nobody polls. */
export class News {
  private edition = 0;
  private readonly emitter = new EventEmitter().setMaxListeners(0);

  announce(): void {
    this.edition++;
    this.emitter.emit('news');
  }

  /** Gives a function that waits until there has been news since it last returned, or until the signal is aborted. */
  follow(signal: AbortSignal): () => Promise<void> {
    let seen = this.edition;
    return async () => {
      if (seen === this.edition) await once(this.emitter, 'news', { signal }).catch(() => undefined);
      seen = this.edition;
    };
  }

  /** Gives the function that stops it. */
  listen(listener: () => void): () => void {
    this.emitter.on('news', listener);
    return () => void this.emitter.off('news', listener);
  }
}
