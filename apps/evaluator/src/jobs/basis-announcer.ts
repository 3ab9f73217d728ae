import type { Method } from '@doseg/act';
import type { DatasetReader } from '@doseg/api';
import {
  type Basis,
  CALCULATION_REVISION,
  type RegistryClients,
  basisFromMessage,
  basisToMessage,
} from '@doseg/evaluation';
import { pause } from '@doseg/events';
import { messageOf } from '@doseg/fault';
import { hashOf } from '@doseg/file-io';
import type { CallOptions } from '@doseg/grpc';
import type { Logger } from '@doseg/telemetry';

const CHECK_INTERVAL_MS = 2000;
const RETRY_DELAY_MS = 250;
/** While the terrain service's replicas are being replaced, they name the old dataset and the new one in turn. */
export const CHECKS_BEFORE_NEW_DATASET = 3;
/** Five minutes: longer than the replicas of two releases run side by side. */
export const CHECKS_BEFORE_INSISTING = 150;

export interface AnnouncerOptions extends Pick<RegistryClients, 'registry' | 'jobs'> {
  readonly datasets: Pick<DatasetReader, 'current'>;
  readonly method: Method;
  readonly logger: Logger;
}

/**
 * Tells the registry what evaluations rest on. The dataset is the terrain service's. The method and the calculation
 * revision are those of the replica that started last, so that replicas do not undo each other during an upgrade.
 */
export class BasisAnnouncer {
  #announced = false;
  #sighting = { datasetId: '', checks: 0 };
  #checksOverruled = 0;
  #insisted = false;

  constructor(private readonly options: AnnouncerOptions) {}

  get announced(): boolean {
    return this.#announced;
  }

  /** Checks until the signal is aborted, and calls back after each check, whether or not it could be made. */
  async run(signal: AbortSignal, onChecked: () => void): Promise<void> {
    for (let lastFailure = ''; !signal.aborted;) {
      const failure = await this.check({ signal }).then(() => '', messageOf);
      this.#noteFailure(failure, lastFailure, signal);
      lastFailure = failure;
      onChecked();
      await pause(this.#announced ? CHECK_INTERVAL_MS : RETRY_DELAY_MS, signal);
    }
  }

  async check(call: CallOptions = {}): Promise<void> {
    const { datasets, registry, method } = this.options;
    const datasetId = (await datasets.current(call)).id;
    this.#sighting = { datasetId, checks: datasetId === this.#sighting.datasetId ? this.#sighting.checks + 1 : 1 };
    const own = { datasetId, method, calculationRevision: CALCULATION_REVISION };
    const message = this.#announced ? (await registry.getStatistics({}, call)).basis : undefined;
    if (!message) return this.#announce(own, call);

    const held = basisFromMessage(message);
    if (this.#mustInsist(hashOf({ ...held, datasetId }) !== hashOf(own))) {
      await this.#announce({ ...own, datasetId: held.datasetId }, call);
      this.#insisted = true;
    } else if (held.datasetId !== datasetId && this.#sighting.checks >= CHECKS_BEFORE_NEW_DATASET) {
      await this.#announce({ ...held, datasetId }, call);
    }
  }

  /**
   * A replica that has outlived the one that overruled it, or a restore from a backup, must put its method back.
   * It does so only once, or two replicas with different options would have the register evaluated for ever.
   */
  #mustInsist(overruled: boolean): boolean {
    this.#checksOverruled = overruled ? this.#checksOverruled + 1 : 0;
    if (this.#checksOverruled === 1) {
      this.options.logger.warn({}, 'The register has another method or release than this evaluator.');
    }
    return !this.#insisted && this.#checksOverruled >= CHECKS_BEFORE_INSISTING;
  }

  async #announce(basis: Basis, call: CallOptions): Promise<void> {
    const { changed } = await this.options.jobs.setBasis({ basis: basisToMessage(basis) }, call);
    if (changed) this.options.logger.info({ datasetId: basis.datasetId }, 'The basis is new: every station is due.');
    this.#announced = true;
  }

  #noteFailure(reason: string, lastReason: string, signal: AbortSignal): void {
    if (reason === '' || reason === lastReason || signal.aborted) return;
    this.options.logger.warn({ reason }, 'Cannot tell the registry the dataset and the method.');
  }
}
