import { type Serving, type TestServer, startServing } from '@doseg/testing';

/** What faults can do to a member. */
export type Controls = Pick<TestServer, 'kill' | 'signal' | 'restart' | 'stop'>;

/** One replica of a service, through all its restarts. */
export class ServiceProcess implements Controls {
  private readonly lives: Serving[] = [];

  constructor(
    private readonly args: readonly string[],
    private readonly env: NodeJS.ProcessEnv,
  ) {}

  get log(): string[] {
    return this.lives.flatMap(({ log }) => log);
  }

  async restart(): Promise<void> {
    await this.kill();
    this.lives.push(await startServing(this.args, this.env));
  }

  async kill(): Promise<void> {
    await this.lives.at(-1)?.stop('SIGKILL');
  }

  stop(): Promise<void> {
    return this.kill();
  }

  signal(name: NodeJS.Signals): void {
    void this.lives.at(-1)?.stop(name);
  }

  /** What `/readyz` says. */
  async readiness(signal: AbortSignal): Promise<string> {
    const response = await fetch(`${this.lives.at(-1)?.httpUrl}/readyz`, { signal });
    return (await response.text()).trim();
  }
}
