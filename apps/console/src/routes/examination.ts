import { stationToMessage, testPointToMessage } from '@doseg/api';
import { collect } from '@doseg/concurrency';
import { LANGUAGES } from '@doseg/language';
import { EXAMINATION_FILES, examinationFiles, mediaTypeOf } from '@doseg/reports';
import { Hono } from 'hono';
import * as v from 'valibot';
import type { Backend } from '../backend';
import type { ConsoleEnv } from '../http/context';
import { attachmentNamed } from '../http/download';
import { jsonOf } from '../http/input';
import { refuseTakenIds, studyStations, testPoints } from '../what-if/study-stations';

export function examinationRoutes({ registry, evaluator, fitter, datasetsFor, pool }: Backend): Hono<ConsoleEnv> {
  const app = new Hono<ConsoleEnv>();

  /** One file of a proposal's examination, against the register as it is now. */
  app.post('/examination', async (c) => {
    const { call } = c.var;
    const { name, language, polarisation, ...asked } = await jsonOf(c, {
      stations: studyStations,
      testPoints,
      name: v.picklist(EXAMINATION_FILES),
      language: v.picklist(LANGUAGES),
      polarisation: v.optional(v.picklist(['H', 'V'])),
    });
    await refuseTakenIds(registry, asked.stations, call);
    const stations = asked.stations.map(({ station }) => station);
    const request = {
      stations: stations.map(stationToMessage),
      withArtifacts: true,
      testPoints: asked.testPoints.map(testPointToMessage),
    };
    const parts = (await collect(evaluator.whatIf(request, call))).flatMap(({ part }) => part ?? []);
    const [{ bytes }] = await examinationFiles(
      { registry, fits: fitter, datasets: datasetsFor(call) },
      { stations, testPoints: request.testPoints, parts },
      { pool, language, polarisation, names: [name], call },
    );
    const headers = { 'content-type': mediaTypeOf(name), 'content-disposition': attachmentNamed(stations[0].id, name) };
    return c.body(new Uint8Array(bytes), 200, headers);
  });

  return app;
}
