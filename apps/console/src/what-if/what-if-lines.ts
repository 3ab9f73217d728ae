import { warningFromMessage } from '@doseg/api';
import { inflateArtifact, joinChunks, polygonsFromArtifact } from '@doseg/evaluation';
import { required } from '@doseg/fault';
import type { AffectedStation, ProposedStation, WhatIfResponse } from '@doseg/proto/evaluator/v1/evaluator';
import type { ArtifactChunk } from '@doseg/proto/registry/v1/records';
import { shapeOf } from '../to-views';
import type { AreaView, Extent, JobLine, Shape } from '../views';
import type { AffectedView, CoordinationView, Patch, ProposedView, WhatIfView } from './views';

/** The artifacts that have arrived. Each comes before the outcome that names it. */
class Artifacts {
  readonly chunks: ArtifactChunk[] = [];

  deflated(hash: string): Buffer {
    return required(joinChunks(this.chunks.filter((chunk) => chunk.hash === hash)).get(hash), `The artifact ${hash}`);
  }

  async shape(hash = ''): Promise<Shape> {
    return hash === '' ? [] : shapeOf(polygonsFromArtifact(await inflateArtifact(hash, this.deflated(hash))));
  }

  async patch(extent: Extent | undefined, hash: string | undefined): Promise<Patch> {
    return { ...required(extent, 'extent'), shape: await this.shape(hash) };
  }
}

export async function* whatIfLines(responses: AsyncIterable<WhatIfResponse>): AsyncGenerator<JobLine<WhatIfView>> {
  const received = new Artifacts();
  const proposed: ProposedView[] = [];
  const affected: AffectedView[] = [];
  const coordination: CoordinationView[] = [];
  for await (const { part } of responses) {
    if (part?.$case === 'progress') yield { progress: part.value };
    else if (part?.$case === 'chunk') received.chunks.push(part.value);
    else if (part?.$case === 'proposed') proposed.push(await proposedView(part.value, received));
    else if (part?.$case === 'affected') affected.push(await affectedView(part.value, received));
    else if (part?.$case === 'coordination') coordination.push(part.value);
    else if (part?.$case === 'totals') {
      const { lost, legalLost, programmes, provenance, warnings } = part.value;
      affected.sort((a, b) => b.lost.areaKm2 - a.lost.areaKm2 || b.gained.areaKm2 - a.gained.areaKm2);
      const totals = {
        lost: required(lost, 'lost'),
        legalLost: required(legalLost, 'legal_lost'),
        sequence: provenance?.head?.sequence ?? 0,
        warnings: warnings.map(warningFromMessage),
      };
      yield { result: { proposed, affected, coordination, programmes, ...totals } };
    }
  }
}

async function proposedView(message: ProposedStation, received: Artifacts): Promise<ProposedView> {
  const { summaryJson, grid, lost, gained, legal } = message;
  const artifacts = required(message.artifacts, 'artifacts');
  return {
    area: {
      summary: JSON.parse(summaryJson) as AreaView['summary'],
      grid: required(grid, 'grid'),
      verdicts: received.deflated(artifacts.verdicts).toString('base64'),
    },
    change: lost && {
      lost: await received.patch(lost, artifacts.lost),
      gained: await received.patch(gained, artifacts.gained),
    },
    legal: legal && {
      decisionNumber: required(legal.determination, 'determination').decisionNumber,
      area: await received.shape(legal.artifacts?.area),
      outside: await received.patch(legal.outside, legal.artifacts?.outside),
      givenUp: await received.patch(legal.givenUp, legal.artifacts?.givenUp),
      outsideInBaseline: legal.outsideInBaseline,
    },
  };
}

async function affectedView(message: AffectedStation, received: Artifacts): Promise<AffectedView> {
  const { stationId: id, name, holder, frequencyHz, lost, gained, legalLost, artifacts } = message;
  return {
    ...{ id, name, holder, frequencyHz },
    lost: await received.patch(lost, artifacts?.lost),
    gained: await received.patch(gained, artifacts?.gained),
    legalLost: legalLost && (await received.patch(legalLost, message.legalLostArtifact)),
  };
}
