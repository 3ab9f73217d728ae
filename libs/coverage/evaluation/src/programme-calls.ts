import type { Band } from '@doseg/act';
import { enumCodec } from '@doseg/api';
import { collect } from '@doseg/concurrency';
import { required } from '@doseg/fault';
import type { Grid, Raster } from '@doseg/grid';
import type { CallOptions, Client } from '@doseg/grpc';
import {
  type CellCounts,
  Grouping as GroupingCode,
  ListProgrammesRequest,
  type ProgrammeCount,
  type ProgrammeServiceService,
  type StationGroup,
  type Territory,
} from '@doseg/proto/evaluator/v1/programmes';
import type { ArtifactChunk } from '@doseg/proto/registry/v1/records';
import { inflateArtifact, joinChunks } from './registry-client/artifacts';
import { bandCodec } from './registry-client/codecs';

export type ProgrammeClient = Client<typeof ProgrammeServiceService>;

export const GROUPINGS = ['programme', 'holder', 'stations'] as const;
export type Grouping = (typeof GROUPINGS)[number];

export const groupingCodec = enumCodec('Grouping', {
  programme: GroupingCode.PROGRAMME,
  holder: GroupingCode.HOLDER,
  stations: GroupingCode.STATIONS,
});

/** A raster of counts, as it travels. */
export interface PackedCounts {
  readonly grid: Grid;
  readonly hash: string;
  readonly deflated: Buffer;
}

export interface ProgrammeList {
  readonly territory: Territory;
  readonly groups: StationGroup[];
  /** For a request `withCells`. */
  readonly countsOf: (cells: CellCounts | undefined) => PackedCounts;
}

export interface CountChoice {
  readonly legal: boolean;
  readonly band?: Band;
}

export type CountedProgrammes = ProgrammeCount & CountChoice & { territory: Territory; counts: PackedCounts };

export async function listProgrammes(
  client: ProgrammeClient,
  { grouping, ...rest }: Partial<Omit<ListProgrammesRequest, 'grouping'>> & { grouping?: Grouping },
  call?: CallOptions,
): Promise<ProgrammeList> {
  const request = ListProgrammesRequest.create({ ...rest, grouping: groupingCodec.encode(grouping) });
  const parts = (await collect(client.listProgrammes(request, call))).map(({ part }) => part);
  const chunks = parts.flatMap((part) => (part?.$case === 'chunk' ? part.value : []));
  return {
    territory: required(parts.find((part) => part?.$case === 'territory')?.value, 'territory'),
    groups: parts.flatMap((part) => (part?.$case === 'group' ? part.value : [])),
    countsOf: (cells) => packedCounts(chunks, cells),
  };
}

export async function countProgrammes(
  client: ProgrammeClient,
  { legal, band }: CountChoice,
  call?: CallOptions,
): Promise<CountedProgrammes> {
  const responses = await collect(client.countProgrammes({ legal, band: bandCodec.encode(band) }, call));
  const parts = responses.map(({ part }) => part);
  const chunks = parts.flatMap((part) => (part?.$case === 'chunk' ? part.value : []));
  const count = required(parts.find((part) => part?.$case === 'count')?.value, 'count');
  const territory = required(count.territory, 'count.territory');
  return { ...count, legal, band, territory, counts: packedCounts(chunks, count.cells) };
}

export async function unpackCounts({ grid, hash, deflated }: PackedCounts): Promise<Raster<Uint8Array>> {
  return { grid, values: await inflateArtifact(hash, deflated) };
}

function packedCounts(chunks: readonly ArtifactChunk[], cells: CellCounts | undefined): PackedCounts {
  const { grid, artifact: hash } = required(cells, 'cells');
  const deflated = joinChunks(chunks.filter((chunk) => chunk.hash === hash)).get(hash);
  return { grid: required(grid, 'cells.grid'), hash, deflated: required(deflated, `The artifact ${hash}`) };
}
