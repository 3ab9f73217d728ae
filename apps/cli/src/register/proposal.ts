import { type Station, type TestPoint, byId } from '@doseg/act';
import { stationToMessage, testPointToMessage } from '@doseg/api';
import { inflateArtifact, joinChunks, polygonsFromArtifact } from '@doseg/evaluation';
import { required } from '@doseg/fault';
import { writeWholeFile } from '@doseg/file-io';
import type { AffectedStation, ProposedStation, WhatIfResponse } from '@doseg/proto/evaluator/v1/evaluator';
import type { Extent } from '@doseg/proto/registry/v1/records';
import { type Feature, geoJsonBytes } from '@doseg/reports';
import { note, print, printJson, printWarnings } from '../output';
import { coordinationText } from '../text/coordination';
import { printResultWarnings } from '../text/coverage';
import { affectedText, proposedText } from '../text/proposal';
import { withProgress } from './answers';
import { coordinationJson } from './coordination-json';
import { type ExaminationFlags, saveExamination } from './examination';
import { extentJson } from './json';
import { programmeChangeJson, programmeChangesText } from './programme-changes';
import { affectedJson, proposedJson, provenanceJson } from './proposal-json';
import type { Session, SessionOptions } from './session';

export interface ProposalOptions extends SessionOptions, ExaminationFlags {
  readonly out?: string;
}

/** What the files of a what-if hold. */
export interface Proposal {
  readonly stations: readonly Station[];
  readonly testPoints: readonly TestPoint[];
}

type Part = NonNullable<WhatIfResponse['part']>;
type Shape = [station: string, change: string, extent: Extent | undefined, artifact: string | undefined];

export async function showProposal(session: Session, proposal: Proposal, options: ProposalOptions): Promise<void> {
  const { stations, testPoints } = proposal;
  const request = {
    stations: stations.map(stationToMessage),
    testPoints: testPoints.map(testPointToMessage),
    withArtifacts: options.out !== undefined || options.examination !== undefined,
  };
  const parts = await withProgress(session.evaluator.whatIf(request), 'what if');
  const totals = required(parts.find((part) => part.$case === 'totals')?.value, 'totals');
  const own = parts.flatMap((part) => (part.$case === 'proposed' ? part.value : [])).sort(byStation);
  const others = parts
    .flatMap((part) => (part.$case === 'affected' ? part.value : []))
    .sort((a, b) => (b.lost?.areaKm2 ?? 0) - (a.lost?.areaKm2 ?? 0) || byStation(a, b));
  const coordinations = parts.flatMap((part) => (part.$case === 'coordination' ? part.value : []));
  if (options.out !== undefined) await writeWholeFile(options.out, geoJsonBytes(await featuresOf(parts, own, others)));
  const files = await saveExamination(session, { stations, testPoints: request.testPoints, parts }, options);

  const [proposed, affected] = [own.map(proposedJson), others.map(affectedJson)];
  const { examined, warnings } = totals;
  const [lost, gained, legalLost] = [totals.lost, totals.gained, totals.legalLost].map(extentJson);
  const sums = { examined, lost, gained, legalLost };
  const programmes = totals.programmes.map(programmeChangeJson);
  printResultWarnings(proposed);
  printWarnings(warnings);
  for (const { id } of stations.filter(({ id }) => !own.some(({ stationId }) => stationId === id))) {
    note(`Note: ${id} is foreign, so it only interferes.`);
  }
  if (options.json) {
    const provenance = provenanceJson(required(totals.provenance, 'provenance'));
    const coordination = coordinations.map(coordinationJson);
    printJson({ proposed, affected, programmes, ...sums, coordination, provenance, warnings, files });
    return;
  }
  const abroad =
    coordinations.length < stations.length ? ['For medium wave, harm abroad was not examined at all.'] : [];
  const areas = [...proposed.map(proposedText), affectedText(affected, sums), ...programmeChangesText(programmes)];
  const saved = files.length > 0 ? [`The examination is in ${files.join(', ')}`] : [];
  print([...areas, ...abroad, ...coordinations.map(coordinationText), ...saved].join('\n\n'));
}

function byStation(a: { stationId: string }, b: { stationId: string }): number {
  return byId({ id: a.stationId }, { id: b.stationId });
}

async function featuresOf(parts: Part[], own: ProposedStation[], others: AffectedStation[]): Promise<Feature[]> {
  const deflated = joinChunks(parts.flatMap((part) => (part.$case === 'chunk' ? part.value : [])));
  const shapes = [
    ...own.map(({ stationId, covered, artifacts }): Shape => [stationId, 'covered', covered, artifacts?.contour]),
    ...[...own, ...others].flatMap(({ stationId, artifacts, ...extents }) =>
      (['lost', 'gained'] as const).map((kind): Shape => [stationId, kind, extents[kind], artifacts?.[kind]]),
    ),
    ...own.flatMap(({ stationId, legal }) =>
      (['outside', 'givenUp'] as const).map((kind): Shape => [
        stationId,
        kind,
        legal?.[kind],
        legal?.artifacts?.[kind],
      ]),
    ),
    ...others.map((other): Shape => [other.stationId, 'legalLost', other.legalLost, other.legalLostArtifact]),
  ];
  const features = shapes.map(async ([station, change, extent, hash]) => {
    if (!extent || !hash) return [];
    const bytes = await inflateArtifact(hash, required(deflated.get(hash), `The artifact ${hash}`));
    return { polygons: polygonsFromArtifact(bytes), properties: { station, change, ...extent } };
  });
  return (await Promise.all(features)).flat();
}
