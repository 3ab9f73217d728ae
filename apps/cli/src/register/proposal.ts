import { type Station, byId, frequencyLabel } from '@doseg/act';
import { stationToMessage } from '@doseg/api';
import { type Summary, inflateArtifact, joinChunks, polygonsFromArtifact } from '@doseg/evaluation';
import { required } from '@doseg/fault';
import { writeWholeFile } from '@doseg/file-io';
import type { AffectedStation, ProposedStation, WhatIfResponse } from '@doseg/proto/evaluator/v1/evaluator';
import { type Feature, geoJsonBytes } from '@doseg/reports';
import { note, print, printJson, printWarnings } from '../output';
import { printResultWarnings } from '../text/coverage';
import { counted, extentText, filledTable, numberCell } from '../text/register';
import { withProgress } from './answers';
import { type ExtentJson, extentJson } from './json';
import { programmeChangeJson, programmeChangesText } from './programme-changes';
import type { Session, SessionOptions } from './session';

export interface ProposalOptions extends SessionOptions {
  readonly out?: string;
}

type Part = NonNullable<WhatIfResponse['part']>;
type ProposedJson = Summary & { readonly lost: ExtentJson | null; readonly gained: ExtentJson | null };
type AffectedJson = ExtentJson & Pick<AffectedStation, 'name' | 'frequencyHz' | 'determined'> & Changes;
type Changes = { readonly station: string; readonly lost: ExtentJson; readonly gained: ExtentJson };

export async function showProposal(session: Session, stations: Station[], options: ProposalOptions): Promise<void> {
  const request = {
    stations: stations.map(stationToMessage),
    withArtifacts: options.out !== undefined,
    testPoints: [],
  };
  const parts = await withProgress(session.evaluator.whatIf(request), 'what if');
  const totals = required(parts.find((part) => part.$case === 'totals')?.value, 'totals');
  const own = parts.flatMap((part) => (part.$case === 'proposed' ? part.value : [])).sort(byStation);
  const others = parts
    .flatMap((part) => (part.$case === 'affected' ? part.value : []))
    .sort((a, b) => (b.lost?.areaKm2 ?? 0) - (a.lost?.areaKm2 ?? 0) || byStation(a, b));
  if (options.out !== undefined) await writeWholeFile(options.out, geoJsonBytes(await featuresOf(parts, own, others)));

  const [proposed, affected] = [own.map(proposedJson), others.map(affectedJson)];
  const sums = { examined: totals.examined, lost: extentJson(totals.lost), gained: extentJson(totals.gained) };
  const programmes = totals.programmes.map(programmeChangeJson);
  printResultWarnings(proposed);
  printWarnings(totals.warnings);
  for (const { id } of stations.filter(({ id }) => !own.some(({ stationId }) => stationId === id))) {
    note(`Note: ${id} is foreign, so it only interferes.`);
  }
  if (options.json) printJson({ proposed, affected, programmes, ...sums, warnings: totals.warnings });
  else
    print(
      [...proposed.map(proposedText), affectedText(affected, sums), ...programmeChangesText(programmes)].join('\n\n'),
    );
}

function byStation(a: { stationId: string }, b: { stationId: string }): number {
  return byId({ id: a.stationId }, { id: b.stationId });
}

function proposedJson({ summaryJson, lost, gained }: ProposedStation): ProposedJson {
  const changes = { lost: lost ? extentJson(lost) : null, gained: gained ? extentJson(gained) : null };
  return { ...(JSON.parse(summaryJson) as Summary), ...changes };
}

function affectedJson({
  stationId,
  name,
  frequencyHz,
  covered,
  lost,
  gained,
  determined,
}: AffectedStation): AffectedJson {
  const changes = { lost: extentJson(lost), gained: extentJson(gained) };
  return { station: stationId, name, frequencyHz, ...extentJson(covered), ...changes, determined };
}

function proposedText(proposed: ProposedJson): string {
  const { station, name, parameters, interferedKm2, interferers, lost, gained } = proposed;
  const worst = interferers.find(({ lostKm2 }) => lostKm2 > 0);
  return [
    `${station}: ${name}, ${frequencyLabel(parameters)}`,
    `  Would cover    ${extentText(proposed)}`,
    `  Interfered     ${numberCell(interferedKm2, 2)} km²${worst ? `, most by ${worst.id}` : ''}`,
    ...(lost && gained ? [`  Against today  loses ${extentText(lost)}; gains ${extentText(gained)}`] : []),
  ].join('\n');
}

function affectedText(affected: AffectedJson[], { examined, lost }: { examined: number; lost: ExtentJson }): string {
  const near = `${counted(examined, 'station')} near in frequency`;
  if (affected.length === 0) return `No existing station would change (${near}).`;
  const gains = affected.some(({ gained }) => gained.areaKm2 > 0);
  const cells = ({ areaKm2, population }: ExtentJson): string[] => [numberCell(areaKm2, 2), numberCell(population)];
  const rows = affected.map((entry) => [
    ...[entry.station, entry.name, numberCell(entry.areaKm2, 2), ...cells(entry.lost)],
    ...(gains ? cells(entry.gained) : ['', '']),
    entry.determined ? 'yes' : '',
  ]);
  const headings = ['Station', 'Name', 'Covers km²', 'Loses km²', 'People', 'Gains km²', 'People', 'Determined'];
  return `${filledTable(headings, rows)}\n\nOf ${near}, ${affected.length} would change. They lose ${extentText(lost)}.`;
}

async function featuresOf(parts: Part[], own: ProposedStation[], others: AffectedStation[]): Promise<Feature[]> {
  const deflated = joinChunks(parts.flatMap((part) => (part.$case === 'chunk' ? part.value : [])));
  const shapes = [
    ...own.map(({ stationId, covered, artifacts }) => [stationId, 'covered', covered, artifacts?.contour] as const),
    ...[...own, ...others].flatMap((outcome) =>
      (['lost', 'gained'] as const).map(
        (kind) => [outcome.stationId, kind, outcome[kind], outcome.artifacts?.[kind]] as const,
      ),
    ),
  ];
  const features = shapes.map(async ([station, change, extent, hash]) => {
    if (!extent || !hash) return [];
    const bytes = await inflateArtifact(hash, required(deflated.get(hash), `The artifact ${hash}`));
    return { polygons: polygonsFromArtifact(bytes), properties: { station, change, ...extent } };
  });
  return (await Promise.all(features)).flat();
}
