import type { Explanation, FmExplanation, MfExplanation, PlaceVerdict } from '@doseg/act';
import { required } from '@doseg/fault';
import type { FmReasons } from '@doseg/proto/interference/v1/fm_explanation';
import { type ExplainPlaceResponse, Verdict } from '@doseg/proto/interference/v1/interference';
import type { MfReasons } from '@doseg/proto/interference/v1/mf_explanation';
import { enumCodec } from './enum-codec';
import { warningFromMessage, warningToMessage } from './judgement';
import { periodCodec } from './station';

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
    reasons: reasonsToMessage(explanation),
  };
}

/** The reasons have the same fields in the domain as on the wire. */
function reasonsToMessage(explanation: Explanation): ExplainPlaceResponse['reasons'] {
  if (explanation.band === 'fm') return { $case: 'fm', value: explanation as unknown as FmReasons };
  return {
    $case: 'mf',
    value: { ...(explanation as unknown as MfReasons), period: periodCodec.encode(explanation.period) },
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
  if (reasons.$case === 'fm') return { ...common, band: 'fm', ...reasons.value } as FmExplanation;
  return { ...common, band: 'mf', ...reasons.value, period: periodCodec.decode(reasons.value.period) } as MfExplanation;
}
