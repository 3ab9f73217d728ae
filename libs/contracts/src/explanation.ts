import { required } from '@doseg/fault';
import type { FmReasons } from '@doseg/proto/interference/v1/fm_explanation';
import { type ExplainPlaceResponse, Verdict } from '@doseg/proto/interference/v1/interference';
import type { Explanation, FmExplanation, PlaceVerdict } from '@doseg/verdicts';
import { enumCodec } from './enum-codec';
import { warningFromMessage, warningToMessage } from './judgement';

const verdictCodec = enumCodec('Verdict', {
  weak: Verdict.WEAK,
  interfered: Verdict.INTERFERED,
  covered: Verdict.COVERED,
});

export function explanationToMessage(explanation: Explanation): ExplainPlaceResponse {
  const { place, verdict, wantedDbuvm, minimumDbuvm, marginDb, warnings } = explanation;
  const { latitude, longitude, eastingM, northingM } = place;
  return {
    centre: { latitude, longitude },
    ...{ eastingM, northingM, wantedDbuvm, minimumDbuvm, marginDb },
    verdict: verdictCodec.encode(verdict),
    warnings: warnings.map(warningToMessage),
    // The reasons have the same fields in the domain as on the wire.
    reasons: { $case: 'fm', value: explanation as unknown as FmReasons },
  };
}

/** `station` is the wanted station's id, which the response does not repeat. */
export function explanationFromMessage(message: ExplainPlaceResponse, station: string): Explanation {
  const { eastingM, northingM, wantedDbuvm, minimumDbuvm, marginDb } = message;
  const verdict = required(verdictCodec.decode(message.verdict), 'verdict');
  const common: PlaceVerdict = {
    station,
    place: { ...required(message.centre, 'centre'), eastingM, northingM },
    verdict,
    covered: verdict === 'covered',
    ...{ wantedDbuvm, minimumDbuvm, marginDb },
    warnings: message.warnings.map(warningFromMessage),
  };
  const reasons = required(message.reasons, 'reasons');
  return { ...common, band: reasons.$case, ...reasons.value } as FmExplanation;
}
