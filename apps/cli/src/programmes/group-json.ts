import type { MunicipalityShare } from '@doseg/act';
import { type Grouping, bandCodec } from '@doseg/evaluation';
import { required } from '@doseg/fault';
import type { AreaUnion, GroupMember, StationGroup } from '@doseg/proto/evaluator/v1/programmes';
import { type ExtentJson, extentJson } from '../register/json';

export type ReachJson = ExtentJson & { readonly populationShare: number | null };

export interface MunicipalityJson extends ExtentJson, Pick<MunicipalityShare, 'id' | 'name' | 'totalAreaKm2'> {
  readonly totalPopulation: number | null;
}

/** The extent is all that the station covers, and `own` what no other of its group does. */
interface ContributionJson extends ExtentJson {
  readonly station: string;
  readonly name: string;
  readonly band: 'fm' | 'mf';
  readonly frequencyHz: number;
  readonly own: ExtentJson;
}

export interface UnionJson extends ReachJson {
  readonly contributions: ContributionJson[];
  readonly municipalities?: MunicipalityJson[];
}

export interface GroupJson extends UnionJson, Pick<StationGroup, 'warnings'> {
  /** Null for a holder, and for chosen stations. */
  readonly programme: string | null;
  readonly holder?: string;
  readonly stations: string[];
  readonly legal: UnionJson;
  readonly netLoss: (ExtentJson & { readonly stations: string[]; readonly lostByStations: ExtentJson }) | null;
}

export function groupJson(group: StationGroup, grouping: Grouping, withMunicipalities: boolean): GroupJson {
  const { name, stations, netLoss, warnings } = group;
  const unionJson = (union: AreaUnion): UnionJson => ({
    ...extentJson(union),
    populationShare: union.populationShare ?? null,
    contributions: union.contributions.map(({ stationId, whole, own }) => ({
      ...memberJson(
        required(
          stations.find(({ id }) => id === stationId),
          stationId,
        ),
      ),
      ...extentJson(whole),
      own: extentJson(own),
    })),
    municipalities: withMunicipalities ? union.municipalities.map(municipalityJson) : undefined,
  });
  return {
    programme: grouping === 'programme' ? name : null,
    holder: grouping === 'holder' ? name : undefined,
    stations: stations.map(({ id }) => id),
    ...unionJson(required(group.evaluated, 'evaluated')),
    legal: unionJson(required(group.legal, 'legal')),
    netLoss: netLoss
      ? {
          ...extentJson(netLoss.lost),
          stations: netLoss.stationIds,
          lostByStations: extentJson(netLoss.lostByStations),
        }
      : null,
    warnings,
  };
}

function memberJson({ id, name, band, frequencyHz }: GroupMember): Omit<ContributionJson, keyof ExtentJson | 'own'> {
  return { station: id, name, band: required(bandCodec.decode(band), 'band'), frequencyHz };
}

export function municipalityJson(share: MunicipalityShare): MunicipalityJson {
  const { id, name, totalAreaKm2, totalPopulation = null } = share;
  return { id, name, ...extentJson(share), totalAreaKm2, totalPopulation };
}
