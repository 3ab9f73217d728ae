import {
  type CountChoice,
  GROUPINGS,
  type Grouping,
  type PackedCounts,
  type ProgrammeList,
  bandCodec,
  countProgrammes,
  listProgrammes,
} from '@doseg/evaluation';
import { required } from '@doseg/fault';
import { LANGUAGES } from '@doseg/language';
import type { AreaUnion, StationGroup } from '@doseg/proto/evaluator/v1/programmes';
import {
  COUNT_FILE_NAMES,
  GROUP_FILE_NAMES,
  type ProgrammeFileOptions,
  countFiles,
  groupFiles,
  mediaTypeOf,
  unionOf,
} from '@doseg/reports';
import { Hono } from 'hono';
import * as v from 'valibot';
import type { Backend } from '../backend';
import type { ConsoleContext, ConsoleEnv } from '../http/context';
import { queryOf } from '../http/input';
import type { CountsView, GroupView, GroupsView, UnionView, UnservedView } from '../programme-views';

export function programmeRoutes({ programmes, calculators, datasetsFor, pool }: Backend): Hono<ConsoleEnv> {
  const app = new Hono<ConsoleEnv>();

  /** `name` is one programme or holder, or the ids of stations, one a line. */
  async function listOf(c: ConsoleContext): Promise<ProgrammeList & { grouping: Grouping }> {
    const {
      by: grouping,
      name,
      scope,
    } = queryOf(c, {
      by: v.optional(v.picklist(GROUPINGS), 'programme'),
      name: v.optional(v.string()),
      scope: v.optional(v.literal('departed')),
    });
    const isNamed = name !== undefined;
    const request = { grouping, names: name?.split('\n'), onlyDeparted: scope !== undefined };
    const details = { withMunicipalities: isNamed, withCells: isNamed };
    return { ...(await listProgrammes(programmes, { ...request, ...details }, c.var.call)), grouping };
  }

  async function fileOptions(c: ConsoleContext, datasetId: string): Promise<ProgrammeFileOptions> {
    const { language } = queryOf(c, { language: v.picklist(LANGUAGES) });
    const datasets = datasetsFor(c.var.call);
    return { dataset: await datasets.dataset(datasetId), datasets, pool, language, signal: c.var.call.signal };
  }

  app.get('/programmes', async (c) => {
    const list = await listOf(c);
    const groups = list.groups.map((group) => groupView(group, list));
    return c.json({ groups, remarks: list.territory.warnings } satisfies GroupsView);
  });

  app.get('/programmes/file', async (c) => {
    const { file } = queryOf(c, { file: v.picklist(GROUP_FILE_NAMES), name: v.string() });
    const { legal } = choiceOf(c);
    const { territory, groups, grouping, countsOf } = await listOf(c);
    const group = required(groups.at(0), 'The programme');
    const area = { group, grouping, legal, counts: countsOf(unionOf({ group, legal }).cells) };
    const options = { ...(await fileOptions(c, territory.datasetId)), contour: calculators.contour, call: c.var.call };
    return download(c, file, await groupFiles(area, [file], options));
  });

  app.get('/unserved', async (c) => {
    const { territory, byCount, notJudged, municipalities, counts } = await countProgrammes(
      programmes,
      choiceOf(c),
      c.var.call,
    );
    return c.json({
      ...{ byCount, municipalities, cells: countsView(counts), remarks: territory.warnings },
      whole: required(territory.whole, 'whole'),
      notJudged: required(notJudged, 'notJudged'),
    } satisfies UnservedView);
  });

  app.get('/unserved/file', async (c) => {
    const { file } = queryOf(c, { file: v.picklist(COUNT_FILE_NAMES) });
    const count = await countProgrammes(programmes, choiceOf(c), c.var.call);
    return download(c, file, await countFiles(count, [file], await fileOptions(c, count.territory.datasetId)));
  });

  return app;
}

function choiceOf(c: ConsoleContext): CountChoice {
  const { area, band } = queryOf(c, {
    area: v.optional(v.literal('legal')),
    band: v.optional(v.picklist(['fm', 'mf'])),
  });
  return { legal: area !== undefined, band };
}

function download(c: ConsoleContext, name: string, [bytes]: Uint8Array[]): Response {
  const headers = { 'content-type': mediaTypeOf(name), 'content-disposition': `attachment; filename="${name}"` };
  return c.body(new Uint8Array(bytes), 200, headers);
}

function countsView({ grid, deflated }: PackedCounts): CountsView {
  return { grid, counts: deflated.toString('base64') };
}

function groupView(
  { name, stations, evaluated, legal, netLoss }: StationGroup,
  { countsOf }: ProgrammeList,
): GroupView {
  const unionView = ({ contributions, cells, ...figures }: AreaUnion): UnionView => ({
    ...figures,
    contributions: contributions.map(({ stationId, whole, own }) => ({
      stationId,
      whole: required(whole, 'whole'),
      own: required(own, 'own'),
    })),
    cells: cells && countsView(countsOf(cells)),
  });
  return {
    name,
    stations: stations.map((station) => ({
      ...station,
      country: 'SI',
      band: required(bandCodec.decode(station.band), 'band'),
    })),
    evaluated: unionView(required(evaluated, 'evaluated')),
    legal: unionView(required(legal, 'legal')),
    netLoss: netLoss && {
      lost: required(netLoss.lost, 'lost'),
      lostByStations: required(netLoss.lostByStations, 'lostByStations'),
    },
  };
}
