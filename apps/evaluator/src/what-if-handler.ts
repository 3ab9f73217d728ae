import type { AreaDifference, Station } from '@doseg/act';
import { pack, stationFromMessage } from '@doseg/api';
import { deflateArtifact, piecesOf, polygonsToArtifact, summarise } from '@doseg/evaluation';
import { invalidInput } from '@doseg/fault';
import { sha256 } from '@doseg/file-io';
import type { Handlers } from '@doseg/grpc';
import type { EvaluatorServiceService, WhatIfRequest, WhatIfResponse } from '@doseg/proto/evaluator/v1/evaluator';
import { Artifacts } from '@doseg/proto/registry/v1/records';
import { answerStream } from './answer-stream';
import type { Services } from './jobs/job-outcome';
import { Baseline } from './proposals/baseline';
import { type AffectedOutcome, type ProposedOutcome, whatIf } from './proposals/what-if';

const MAX_PROPOSED_STATIONS = 100;

type Part = NonNullable<WhatIfResponse['part']>;
type Contents = Partial<Record<keyof Artifacts, Uint8Array>>;
/** Sends artifacts, and gives their names. Absent when none were asked for. */
type Attach = ((contents: Contents) => Promise<Artifacts>) | undefined;

export function whatIfHandler(services: Services): Handlers<typeof EvaluatorServiceService>['whatIf'] {
  return (request, call) =>
    answerStream<Part>(async ({ send, onProgress }) => {
      const proposed = proposedStations(request);
      const attach = request.withArtifacts ? artifactSender(send) : undefined;
      const baseline = await Baseline.read({ ...services, call });
      const totals = await whatIf(baseline, proposed, {
        onProgress,
        onProposed: async (outcome) => send(await proposedPart(outcome, attach)),
        onAffected: async (outcome) => send(await affectedPart(outcome, attach)),
      });
      send({ $case: 'totals', value: { ...totals, warnings: baseline.remarksOn(proposed) } });
    });
}

function proposedStations({ stations }: WhatIfRequest): Station[] {
  if (stations.length === 0 || stations.length > MAX_PROPOSED_STATIONS) {
    throw invalidInput(`A proposal has from 1 to ${MAX_PROPOSED_STATIONS} stations, not ${stations.length}.`);
  }
  const proposed = stations.map((station, i) => stationFromMessage(station, `stations[${i}]`));
  const twice = proposed.find(({ id }, i) => proposed.findIndex((other) => other.id === id) !== i);
  if (twice) throw invalidInput(`The proposal has two stations with the id ${twice.id}.`);
  return proposed;
}

async function proposedPart({ evaluation, difference }: ProposedOutcome, attach: Attach): Promise<Part> {
  const { scenario, judgement, area } = evaluation;
  const value = {
    stationId: scenario.wanted.id,
    covered: area,
    summaryJson: JSON.stringify(summarise(evaluation)),
    grid: judgement.grid,
    lost: difference?.lost,
    gained: difference?.gained,
    artifacts: await attach?.({
      verdicts: judgement.verdicts,
      limiters: pack(judgement.limiters),
      contour: polygonsToArtifact(area.polygons),
      generalised: polygonsToArtifact(area.generalised.polygons),
      ...(difference && contentsOf(difference)),
    }),
  };
  return { $case: 'proposed', value };
}

async function affectedPart({ entry, covered, difference }: AffectedOutcome, attach: Attach): Promise<Part> {
  const { id: stationId, name, frequencyHz } = entry.station;
  const artifacts = await attach?.(contentsOf(difference));
  return {
    $case: 'affected',
    value: { stationId, name, frequencyHz, covered, ...difference, determined: entry.determined, artifacts },
  };
}

function contentsOf({ lost, gained }: AreaDifference): Contents {
  return { lost: polygonsToArtifact(lost.polygons), gained: polygonsToArtifact(gained.polygons) };
}

function artifactSender(send: (part: Part) => void): Attach {
  const sendings = new Map<string, Promise<void>>();
  const sendChunks = async (hash: string, bytes: Uint8Array): Promise<void> => {
    for (const deflated of piecesOf(await deflateArtifact(bytes))) send({ $case: 'chunk', value: { hash, deflated } });
  };
  return async (contents) => {
    const names = Object.entries(contents).map(async ([name, bytes]) => {
      const hash = sha256(bytes);
      if (!sendings.has(hash)) sendings.set(hash, sendChunks(hash, bytes));
      await sendings.get(hash);
      return [name, hash] as const;
    });
    return Artifacts.create(Object.fromEntries(await Promise.all(names)));
  };
}
