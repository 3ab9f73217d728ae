/** Lets callers in one at a time, in the order in which they came. */
export class Turns {
  private last: Promise<void> = Promise.resolve();

  /** Waits for the caller's turn, and gives the function that ends it. */
  take(): Promise<() => void> {
    const before = this.last;
    return new Promise((begin) => {
      this.last = new Promise((end) => void before.then(() => begin(end)));
    });
  }

  async run<Result>(work: () => Promise<Result>): Promise<Result> {
    const end = await this.take();
    try {
      return await work();
    } finally {
      end();
    }
  }
}
