import type { Region } from '@doseg/act';
import { pack } from '@doseg/api';
import { polygonsToArtifact, summarise } from '@doseg/evaluation';
import * as messages from '@doseg/proto/evaluator/v1/evaluator';
import { Artifacts } from '@doseg/proto/registry/v1/records';
import type { Attach } from './artifact-sender';
import type { LegalChange } from './proposals/article-70';
import type { AffectedOutcome, ProposedOutcome } from './proposals/what-if';

const artifactOf = (region?: Pick<Region, 'polygons'>): Uint8Array | undefined =>
  region && polygonsToArtifact(region.polygons);

/** `attach` is absent when no artifacts were asked for. */
export async function proposedMessage(
  { evaluation, difference }: ProposedOutcome,
  legal: LegalChange | undefined,
  attach?: Attach,
): Promise<messages.ProposedStation> {
  const { scenario, judgement, area, inputsHash, verdictsHash } = evaluation;
  const hashes = await attach?.({
    verdicts: judgement.verdicts,
    limiters: pack(judgement.limiters),
    contour: artifactOf(area),
    generalised: artifactOf(area.generalised),
    lost: artifactOf(difference?.lost),
    gained: artifactOf(difference?.gained),
  });
  return {
    ...{ stationId: scenario.wanted.id, covered: area, inputsHash, verdictsHash },
    lost: difference?.lost,
    gained: difference?.gained,
    summaryJson: JSON.stringify(summarise(evaluation)),
    grid: judgement.grid,
    artifacts: hashes && Artifacts.create(hashes),
    legal: legal && (await legalMessage(legal, attach)),
  };
}

async function legalMessage({ contour, ...figures }: LegalChange, attach?: Attach): Promise<messages.LegalChange> {
  const hashes = await attach?.({
    area: await contour(),
    outside: artifactOf(figures.outside),
    givenUp: artifactOf(figures.givenUp),
    outsideInBaseline: artifactOf(figures.outsideInBaseline),
  });
  const { outsideInBaseline } = figures;
  return { ...figures, outsideInBaseline, artifacts: hashes && messages.LegalArtifacts.create(hashes) };
}

export async function affectedMessage(
  { entry, covered, difference, inputsHash, verdictsHash }: AffectedOutcome,
  legalLost: Region | undefined,
  attach?: Attach,
): Promise<messages.AffectedStation> {
  const { station, determination } = entry;
  const hashes = await attach?.({
    lost: artifactOf(difference.lost),
    gained: artifactOf(difference.gained),
    legalLost: artifactOf(legalLost),
  });
  return {
    ...{ stationId: station.id, name: station.name, frequencyHz: station.frequencyHz },
    ...{ covered, ...difference, legalLost, determination, inputsHash, verdictsHash },
    determined: determination !== undefined,
    holder: station.decision?.holder ?? '',
    artifacts: hashes && Artifacts.create(hashes),
    legalLostArtifact: hashes?.legalLost ?? '',
  };
}
