import type { Method } from '@doseg/act';
import { enumCodec, methodFromMessage, methodToMessage, stationFromMessage } from '@doseg/api';
import { required } from '@doseg/fault';
import type { Scenario as ScenarioMessage } from '@doseg/proto/interference/v1/interference';
import {
  Action,
  type AuditEntry,
  type Basis as BasisMessage,
  EvaluationState,
  Validity,
} from '@doseg/proto/registry/v1/records';
import { Band } from '@doseg/proto/registry/v1/registry';
import type { Scenario } from '../scenario';

export const bandCodec = enumCodec('Band', { fm: Band.FM, mf: Band.MF });

export const validityCodec = enumCodec('Validity', {
  'in-force': Validity.IN_FORCE,
  upcoming: Validity.UPCOMING,
  expired: Validity.EXPIRED,
  revoked: Validity.REVOKED,
});

export const stateCodec = enumCodec('EvaluationState', {
  current: EvaluationState.CURRENT,
  pending: EvaluationState.PENDING,
  parked: EvaluationState.PARKED,
  exempt: EvaluationState.EXEMPT,
});

export const actionCodec = enumCodec('Action', {
  created: Action.CREATED,
  updated: Action.UPDATED,
  revoked: Action.REVOKED,
  reinstated: Action.REINSTATED,
  started: Action.STARTED,
  expired: Action.EXPIRED,
  determined: Action.DETERMINED,
  'basis-changed': Action.BASIS_CHANGED,
  retried: Action.RETRIED,
  adopted: Action.ADOPTED,
  annulled: Action.ANNULLED,
});

/** What an audit entry records. Its `action` alone has only the values that release 0.1.0 knows. */
export function actionOf(entry: Pick<AuditEntry, 'action' | 'preciseAction'>): ReturnType<typeof actionCodec.decode> {
  return actionCodec.decode(entry.preciseAction ?? entry.action);
}

export interface Basis {
  readonly datasetId: string;
  readonly method: Method;
  readonly calculationRevision: number;
}

export function basisToMessage(basis: Basis): BasisMessage {
  return { ...basis, method: methodToMessage(basis.method) };
}

export function basisFromMessage(message: BasisMessage): Basis {
  return { ...message, method: methodFromMessage(message.method, 'basis.method') };
}

/** A scenario that the registry sent, whose other stations are already the possible interferers in their order. */
export function recordedScenario(message: ScenarioMessage | undefined): Scenario {
  const { datasetId, wanted, others, method } = required(message, 'scenario');
  return {
    datasetId,
    wanted: stationFromMessage(wanted, 'scenario.wanted'),
    interferers: others.map((other) => stationFromMessage(other, 'scenario.others')),
    method: methodFromMessage(method, 'scenario.method'),
  };
}
