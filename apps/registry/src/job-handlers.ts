import { basisFromMessage, scenarioToMessage } from '@doseg/evaluation';
import { Fault, required } from '@doseg/fault';
import type { Handlers } from '@doseg/grpc';
import type { Job as JobMessage, JobServiceService } from '@doseg/proto/registry/v1/job';
import { receiveResult } from './job-result';
import { detailMessage, differenceMessage, evaluationMessage } from './messages';
import type { RasterIndex } from './reception/raster-index';
import { authorOf, fieldsOf, requiredLine } from './requests';
import type { RegisterStore } from './store/store';
import { setBasis } from './store/writes/basis';
import { type Cleared, type Job, parkJob, startJob } from './store/writes/jobs';
import { finishJob } from './store/writes/results';

const MAX_PARKED_REASON_LENGTH = 1000;

export function jobHandlers(
  store: RegisterStore,
  onCurrent: (cleared: Cleared) => void,
  rasters: RasterIndex,
): Handlers<typeof JobServiceService> {
  return {
    async setBasis(request, call) {
      const message = required(request.basis, 'basis');
      const basis = { ...basisFromMessage(message), ...fieldsOf(message, { datasetId: requiredLine(200) }) };
      const author = authorOf(call, "The evaluator's dataset, method and release");
      return { changed: await store.write(author, (ledger) => setBasis(ledger, basis)) };
    },

    async startJob({ stationId, readsBaseline }, call) {
      const { job, cleared } = await store.write(authorOf(call), async (ledger) => {
        const started = await startJob(ledger, stationId);
        if (readsBaseline || !started.job?.determined?.baseline) return started;
        // As an outage, so that during an upgrade the job waits for the right release and is not parked.
        throw new Fault(
          'unavailable',
          `${stationId} has an adopted area, which this evaluator's release cannot compare.`,
        );
      });
      if (cleared) onCurrent(cleared);
      return { job: job && jobMessage(job) };
    },

    async finishJob(requests, call) {
      const result = await receiveResult(requests, rasters);
      const recorded = await store.write(authorOf(call), (ledger) => finishJob(ledger, result));
      if (recorded) onCurrent(recorded);
      return { evaluation: recorded && evaluationMessage(recorded.evaluation) };
    },

    async parkJob({ stationId, jobId = '', reason }, call) {
      // Whatever the failure said, it must not keep the job from being parked.
      const shown = reason.slice(0, MAX_PARKED_REASON_LENGTH).replace(/\p{Cc}+|\p{Cs}/gu, ' ');
      return { parked: await store.write(authorOf(call), (ledger) => parkJob(ledger, { stationId, jobId }, shown)) };
    },
  };
}

function jobMessage({ token, scenario, calculationRevision, previous, determined }: Job): JobMessage {
  const difference =
    previous?.difference?.determinationId === determined?.determinationId ? previous?.difference : undefined;
  return {
    ...{ token, calculationRevision },
    determined: determined && { ...determined, baseline: determined.baseline },
    scenario: scenarioToMessage(scenario),
    previous: previous && detailMessage(previous.detail),
    previousDatasetId: previous?.basis.datasetId ?? '',
    previousDifference: difference && differenceMessage(difference),
  };
}
