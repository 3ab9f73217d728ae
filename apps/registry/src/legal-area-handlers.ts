import { MAX_ID_LENGTH } from '@doseg/act';
import { invalidInput } from '@doseg/fault';
import { hashOf } from '@doseg/file-io';
import type { Handlers } from '@doseg/grpc';
import { PassedOver } from '@doseg/proto/registry/v1/legal_areas';
import type { RegistryServiceService } from '@doseg/proto/registry/v1/registry';
import * as v from 'valibot';
import { commit } from './commit';
import { annulledMessage, determinationMessage, determinationMessages } from './messages';
import { inMessages } from './paging';
import { decisionNumber, fieldsOf, idempotencyKey, line, requiredProse } from './requests';
import type { Ledger } from './store/ledger';
import type { RegisterStore } from './store/store';
import { annul } from './store/writes/annul';
import { determine } from './store/writes/article-5';
import { determineMany } from './store/writes/determine-many';

type LegalAreas = 'determine' | 'determineStations' | 'annul';

const stationId = line(MAX_ID_LENGTH);

export function legalAreaHandlers(store: RegisterStore): Pick<Handlers<typeof RegistryServiceService>, LegalAreas> {
  return {
    async determine(request, call) {
      const { idempotencyKey: key, ...fields } = fieldsOf(request, {
        ...{ stationId, decisionNumber, idempotencyKey },
        legalBasis: requiredProse,
        evaluationId: v.number(),
      });
      const apply = (ledger: Ledger) => determine(ledger, fields);
      const change = { key, requestHash: hashOf({ determine: fields }), reason: '', apply };
      return { determination: determinationMessage(await commit(store, change, call)) };
    },

    async *determineStations(request, call) {
      const { undetermined, evaluationIds, validateOnly } = request;
      const fields = fieldsOf(request, { stationIds: v.array(stationId), legalBasis: requiredProse, idempotencyKey });
      if (undetermined === fields.stationIds.length > 0)
        throw invalidInput('The request needs either station_ids or undetermined.');
      const many = {
        stationIds: undetermined ? undefined : fields.stationIds,
        evaluationIds,
        legalBasis: fields.legalBasis,
      };
      const apply = (ledger: Ledger) => determineMany(ledger, { ...many, validateOnly });
      const key = validateOnly ? '' : fields.idempotencyKey;
      const answer = await commit(
        store,
        { key, requestHash: hashOf({ determineMany: many }), reason: '', apply },
        call,
      );
      for (const determinations of determinationMessages(answer.determinations))
        yield { determinations, passedOver: [] };
      for (const passedOver of inMessages(answer.passedOver, PassedOver)) yield { determinations: [], passedOver };
    },

    async annul(request, call) {
      const { idempotencyKey: key, ...fields } = fieldsOf(request, {
        ...{ stationId, idempotencyKey },
        reason: requiredProse,
        determinationId: v.number(),
      });
      const apply = (ledger: Ledger) => annul(ledger, fields);
      const change = { key, requestHash: hashOf({ annul: fields }), reason: fields.reason, apply };
      const { receipt, ...outcome } = await commit(store, change, call);
      return { ...annulledMessage(outcome), receipt };
    },
  };
}
