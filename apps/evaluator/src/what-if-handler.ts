import type { Station } from '@doseg/act';
import { stationFromMessage, warningToMessage } from '@doseg/api';
import { CALCULATION_REVISION, basisToMessage } from '@doseg/evaluation';
import { invalidInput } from '@doseg/fault';
import { VERSION } from '@doseg/file-io';
import type { Handlers } from '@doseg/grpc';
import type {
  EvaluatorServiceService,
  Provenance,
  WhatIfRequest,
  WhatIfResponse,
} from '@doseg/proto/evaluator/v1/evaluator';
import { answerStream } from './answer-stream';
import { artifactSender } from './artifact-sender';
import { coordinate } from './coordination/coordination';
import { coordinationMessage, testPointsFromMessages } from './coordination/messages';
import { coordinationWarnings } from './coordination/warnings';
import { affectedMessage, proposedMessage } from './outcome-messages';
import type { Counter } from './programmes/counter';
import { ProgrammeChanges } from './programmes/programme-changes';
import { legalChangeOf, legalLossOf } from './proposals/article-70';
import { Baseline, type BaselineServices } from './proposals/baseline';
import { type Extent, extentOf, sumOf } from './proposals/extent';
import { whatIf } from './proposals/what-if';

const MAX_PROPOSED_STATIONS = 100;

export function whatIfHandler(
  services: BaselineServices,
  counter: Counter,
): Handlers<typeof EvaluatorServiceService>['whatIf'] {
  return (request, call) =>
    answerStream<NonNullable<WhatIfResponse['part']>>(async ({ send, onProgress }) => {
      const proposed = proposedStations(request);
      const attach = request.withArtifacts ? artifactSender((value) => send({ $case: 'chunk', value })) : undefined;
      const baseline = await Baseline.read({ ...services, call });
      const testPoints = testPointsFromMessages(request.testPoints, baseline);
      const legalLosses: Extent[] = [];
      const changes = new ProgrammeChanges(counter, baseline, proposed);
      const comparing = whatIf(baseline, proposed, {
        onProgress,
        async onProposed(outcome) {
          changes.add(outcome.evaluation.scenario.wanted.id, outcome.after);
          const legal = await legalChangeOf(baseline, outcome);
          send({ $case: 'proposed', value: await proposedMessage(outcome, legal, attach) });
        },
        async onAffected(outcome) {
          changes.add(outcome.entry.station.id, outcome.after);
          const legalLost = await legalLossOf(baseline, outcome);
          if (legalLost) legalLosses.push(extentOf(legalLost));
          send({ $case: 'affected', value: await affectedMessage(outcome, legalLost, attach) });
        },
      });
      const [totals, coordinations] = await Promise.all([comparing, coordinate(baseline, proposed, testPoints)]);
      for (const one of coordinations) send({ $case: 'coordination', value: coordinationMessage(one) });
      const { programmes, notExamined } = await changes.totals();
      const legalLost = sumOf(legalLosses, baseline.countsPeople);
      const warnings = [
        ...baseline.remarksOn(proposed),
        ...notExamined,
        ...coordinationWarnings(baseline, { proposed, testPoints }, coordinations),
      ].map(warningToMessage);
      send({
        $case: 'totals',
        value: { ...totals, legalLost, programmes, warnings, provenance: provenanceOf(baseline) },
      });
    });
}

function provenanceOf({ dataset, method, head }: Baseline): Provenance {
  const basis = basisToMessage({ datasetId: dataset.id, method, calculationRevision: CALCULATION_REVISION });
  return { basis, head, version: VERSION };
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
