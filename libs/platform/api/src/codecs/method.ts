import { type Choices, type Method, validChoices, validFigures } from '@doseg/act';
import {
  type Choices as ChoicesMessage,
  InterferenceRule,
  type Method as MethodMessage,
  NoiseZone,
  SeaType,
} from '@doseg/proto/type/v1/method';
import { enumCodec } from './enum-codec';
import { modulationCaseCodec, receptionCodec } from './station';

const ruleCodec = enumCodec('InterferenceRule', {
  tropospheric: InterferenceRule.TROPOSPHERIC,
  nuisance: InterferenceRule.NUISANCE,
});
const seaTypeCodec = enumCodec('SeaType', { warm: SeaType.WARM, cold: SeaType.COLD });
const noiseZoneCodec = enumCodec('NoiseZone', { A: NoiseZone.A, B: NoiseZone.B, C: NoiseZone.C });

export function choicesToMessage(choices: Choices): ChoicesMessage {
  return {
    ...choices,
    reception: receptionCodec.encode(choices.reception),
    interferenceRule: ruleCodec.encode(choices.interferenceRule),
    seaType: seaTypeCodec.encode(choices.seaType),
    noiseZone: noiseZoneCodec.encode(choices.noiseZone),
    modulationCase: modulationCaseCodec.encode(choices.modulationCase),
  };
}

export function choicesFromMessage(message: ChoicesMessage | undefined, field: string): Choices {
  const named = message && {
    ...message,
    reception: receptionCodec.decode(message.reception),
    interferenceRule: ruleCodec.decode(message.interferenceRule),
    seaType: seaTypeCodec.decode(message.seaType),
    noiseZone: noiseZoneCodec.decode(message.noiseZone),
    modulationCase: modulationCaseCodec.decode(message.modulationCase),
  };
  return validChoices(named ?? {}, field);
}

export function methodToMessage({ choices, figures }: Method): MethodMessage {
  return { choices: choicesToMessage(choices), figures };
}

export function methodFromMessage(message: MethodMessage | undefined, field: string): Method {
  return {
    choices: choicesFromMessage(message?.choices, `${field}.choices`),
    figures: validFigures(message?.figures ?? {}, `${field}.figures`),
  };
}
