import { LATER_FIELDS, emptiedFields } from '@doseg/act';
import { positionFromMessage, stationToMessage, testPointToMessage } from '@doseg/api';
import { importStations } from '@doseg/evaluation';
import { Hono } from 'hono';
import * as v from 'valibot';
import type { Backend } from '../backend';
import type { ConsoleEnv } from '../http/context';
import { jsonOf } from '../http/input';
import { streamLines } from '../http/stream-lines';
import { reasonView } from '../reason-view';
import { proposalScenario } from '../what-if/proposal-scenario';
import { fitLines, scanLines } from '../what-if/search-lines';
import { refuseTakenIds, studyStation, studyStations, testPoints } from '../what-if/study-stations';
import { whatIfLines } from '../what-if/what-if-lines';

const FIT_OPTIONS = {
  deepestNullDb: v.optional(v.number()),
  onlyLegalAreas: v.boolean(),
  onlyInhabited: v.boolean(),
  ignoreAbroad: v.boolean(),
};

export function proposalRoutes(backend: Backend): Hono<ConsoleEnv> {
  const { registry, evaluator, fitter } = backend;
  const app = new Hono<ConsoleEnv>();

  app.post('/what-if', async (c) => {
    const { stations, testPoints: points } = await jsonOf(c, { stations: studyStations, testPoints });
    await refuseTakenIds(registry, stations, c.var.call);
    const request = {
      stations: stations.map(({ station }) => stationToMessage(station)),
      testPoints: points.map(testPointToMessage),
    };
    return streamLines(c, whatIfLines(evaluator.whatIf({ ...request, withArtifacts: true }, c.var.call)));
  });

  app.post('/what-if-reason', async (c) => {
    const entries = { stations: studyStations, stationId: v.string(), latitude: v.number(), longitude: v.number() };
    const { stations, stationId, ...place } = await jsonOf(c, entries);
    const proposed = stations.map(({ station }) => station);
    const scenario = await proposalScenario(registry, proposed, stationId, c.var.call);
    return c.json(await reasonView(backend, scenario, positionFromMessage(place, 'The place'), c.var.call));
  });

  app.post('/scan', async (c) => {
    const { proposal, testPoints: points } = await jsonOf(c, { proposal: studyStation, testPoints });
    await refuseTakenIds(registry, [proposal], c.var.call);
    const request = { station: stationToMessage(proposal.station), testPoints: points.map(testPointToMessage) };
    return streamLines(c, scanLines(evaluator.scanFrequencies(request, c.var.call)));
  });

  app.post('/fit', async (c) => {
    const {
      proposal,
      testPoints: points,
      ...options
    } = await jsonOf(c, { proposal: studyStation, testPoints, ...FIT_OPTIONS });
    await refuseTakenIds(registry, [proposal], c.var.call);
    const request = {
      ...options,
      station: stationToMessage(proposal.station),
      testPoints: points.map(testPointToMessage),
    };
    return streamLines(c, fitLines(fitter.fitPattern(request, c.var.call)));
  });

  /** What a result is held against, to tell whether the register has changed since. */
  app.get('/sequence', async (c) => {
    const request = { stationId: '', newestFirst: true, pageSize: 1, pageToken: '' };
    const { entries } = await registry.listAuditEntries(request, c.var.call);
    return c.json(entries.at(0)?.sequence ?? 0);
  });

  /** Adds and revises stations in one write, which one undo takes back. */
  app.post('/stations', async (c) => {
    const reason = v.pipe(v.string(), v.trim(), v.nonEmpty('is required'));
    const { stations, ...write } = await jsonOf(c, { stations: studyStations, reason, idempotencyKey: v.string() });
    // The form carries every field, so one that a station lacks is meant to be empty.
    const entries = stations.map(({ station, etag = '' }) => ({
      ...{ station, etag, place: station.id },
      emptied: emptiedFields(station, LATER_FIELDS),
    }));
    await importStations(registry, { ...write, entries }, c.var.call);
    return c.json({});
  });

  return app;
}
