import { LATER_FIELDS, type LaterField } from '@doseg/act';
import type { ReferenceField, Station as StationMessage } from '@doseg/proto/type/v1/station';

/** How a message says that a field is empty, as against leaving it out. */
interface EmptyCodec {
  readonly isEmpty: (message: StationMessage) => boolean;
  readonly emptied: (message: StationMessage) => StationMessage;
  readonly leftOut: (message: StationMessage) => StationMessage;
}

const CODECS: Record<LaterField, EmptyCodec> = {
  'decision.programme': {
    isEmpty: ({ decision }) => decision?.programme?.trim() === '',
    emptied: (message) => ({ ...message, decision: { ...message.decision, programme: '' } }),
    leftOut(message) {
      const decision = { ...message.decision, programme: undefined };
      return { ...message, decision: Object.values(decision).some(Boolean) ? decision : undefined };
    },
  },
  referenceDbuvm: {
    isEmpty: ({ band }) =>
      band?.$case === 'fm' && band.value.reference !== undefined && band.value.reference.dbuvm === undefined,
    emptied: (message) => withReference(message, {}),
    leftOut: (message) => withReference(message, undefined),
  },
};

function withReference(message: StationMessage, reference: ReferenceField | undefined): StationMessage {
  const { band } = message;
  return band?.$case === 'fm' ? { ...message, band: { ...band, value: { ...band.value, reference } } } : message;
}

export function emptyFieldsOf(message: StationMessage): LaterField[] {
  return LATER_FIELDS.filter((field) => CODECS[field].isEmpty(message));
}

export function withEmptyFields(message: StationMessage, fields: readonly LaterField[]): StationMessage {
  return fields.reduce((result, field) => CODECS[field].emptied(result), message);
}

export function withoutEmptyFields(message: StationMessage): StationMessage {
  return emptyFieldsOf(message).reduce((result, field) => CODECS[field].leftOut(result), message);
}
