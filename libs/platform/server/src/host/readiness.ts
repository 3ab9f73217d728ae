import type { StandardService } from '@doseg/grpc';
import type { Logger } from '@doseg/telemetry';
import { HealthImplementation } from 'grpc-health-check';
import type { Launched } from './launcher';
import { within } from './within';

const CHECK_EVERY_MS = 2000;
const CHECK_LIMIT_MS = 5000;

/** Whether the process should be sent calls. It is worked out ahead, so that a probe never waits on a database. */
export class Readiness {
  readonly #health = new HealthImplementation({ '': 'NOT_SERVING' });
  #launched: ReadonlyMap<string, Launched> = new Map();
  #obstacle: string | undefined = 'starting';
  #troubles: readonly string[] = [];
  #timer?: NodeJS.Timeout;
  #ended = false;

  constructor(private readonly logger: Logger) {}

  /** `grpc.health.v1.Health`, for the whole process under the empty name and for each gRPC service under its own. */
  get service(): StandardService {
    return this.#health;
  }

  /** Why the process is not ready, or undefined when it is. */
  get obstacle(): string | undefined {
    return this.#obstacle;
  }

  /** The answer of /readyz: the state, and then a line for each thing that a service cannot do. */
  get report(): string {
    return [this.#obstacle ?? 'ready', ...this.#troubles].join('\n');
  }

  async watch(launched: ReadonlyMap<string, Launched>, silentFor: (name: string) => string[]): Promise<void> {
    this.#launched = launched;
    const answers = await Promise.all([...launched.values()].map(isReady));
    if (this.#ended) return;
    const states = [...launched].map(([name, { trouble, worksAlone }], i) => {
      const silent = worksAlone ? [] : silentFor(name);
      const troubles = [...silent.map((other) => `${other} does not answer.`), trouble?.() ?? []].flat();
      return { name, ready: answers[i] && silent.length === 0, troubles };
    });
    const unready = states.filter(({ ready }) => !ready).map(({ name }) => name);
    this.#troubles = states.flatMap(({ name, troubles }) => troubles.map((trouble) => `${name}: ${trouble}`));
    this.#publish(unready.length > 0 ? `not ready: ${unready.join(', ')}` : undefined, unready);
    this.#timer = setTimeout(() => void this.watch(launched, silentFor), CHECK_EVERY_MS);
  }

  end(): void {
    this.#ended = true;
    clearTimeout(this.#timer);
    this.#publish('shutting down', [...this.#launched.keys()]);
  }

  #publish(obstacle: string | undefined, unready: readonly string[]): void {
    if (obstacle === this.#obstacle) return;
    this.#obstacle = obstacle;
    const fields = { unready, troubles: this.#troubles };
    if (!this.#ended) this.logger[obstacle ? 'warn' : 'info'](fields, obstacle ? 'Not ready' : 'Ready');
    this.#health.setStatus('', obstacle ? 'NOT_SERVING' : 'SERVING');
    for (const [name, launched] of this.#launched) {
      const status = unready.includes(name) ? 'NOT_SERVING' : 'SERVING';
      for (const service of serviceNamesOf(launched)) this.#health.setStatus(service, status);
    }
  }
}

/** Such as `doseg.terrain.v1.TerrainService`. */
export function serviceNamesOf({ services = [] }: Launched): string[] {
  return services.map(({ definition }) => Object.values(definition)[0].path.split('/')[1]);
}

function isReady(launched: Launched): Promise<boolean> {
  return within(CHECK_LIMIT_MS, async () => launched.ready?.() ?? true).catch(() => false);
}
