import { randomUUID } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { stationToMessage } from '@doseg/api';
import { writeDemoData } from '@doseg/demo';
import { awaitCurrent, importStations, readEvaluation, registryClients } from '@doseg/evaluation';
import { connect } from '@doseg/grpc';
import { readRegister } from '@doseg/station-files';
import { doseg, scratchFolder } from '@doseg/testing';
import { expect } from 'vitest';

/** Small made-up data, with its FM and medium-wave stations. */
export async function smallCountry() {
  const path = scratchFolder();
  const data = await writeDemoData(path('data'), { scale: 0.03 });
  const read = async (file) => (await readRegister(file)).entries.map(({ station }) => station);
  return { ...data, path, fm: await read(data.fmRegister), mf: await read(data.mfRegister) };
}

/** Sends a call again through an outage, as a careful client would. */
export async function persistently(call) {
  for (;;) {
    try {
      return await call();
    } catch (error) {
      if (error.code !== 'unavailable') throw error;
      await setTimeout(100);
    }
  }
}

/** A running register, and beside it a plain model of what has been acknowledged. */
export function liveRegister(address, country) {
  const connection = connect(address, { actor: 'test' });
  const { registry, events } = registryClients(connection);
  const model = new Map();
  const status = async (stationId) => (await persistently(() => registry.getStation({ stationId }))).status;
  const remember = (station, revoked = false) => {
    const known = model.get(station.id);
    const same = known?.revoked === revoked && JSON.stringify(known.station) === JSON.stringify(station);
    model.set(station.id, { station, revoked, revision: (known?.revision ?? 0) + (same ? 0 : 1) });
  };

  return {
    ...{ registry, events, model, status },
    close: () => connection.close(),
    settle: async () => expect(await awaitCurrent(registry, 0)).toBe(0),

    async import(stations) {
      const request = { entries: stations.map((station) => ({ station })), idempotencyKey: randomUUID() };
      await persistently(() => importStations(registry, request));
      for (const station of stations) remember(station);
    },

    async update(id, changes) {
      const station = { ...model.get(id).station, ...changes };
      const { etag } = (await status(id)).record;
      const request = { station: stationToMessage(station), etag, reason: '', idempotencyKey: randomUUID() };
      await persistently(() => registry.updateStation(request));
      remember(station);
    },

    async revoke(stationId) {
      const { etag } = (await status(stationId)).record;
      await registry.revokeStation({ stationId, etag, reason: '', idempotencyKey: '' });
      remember(model.get(stationId).station, true);
    },

    determine: (stationId) =>
      registry.determine({ stationId, decisionNumber: '1', legalBasis: 'Test', evaluationId: 0, idempotencyKey: '' }),

    /** Each change is there exactly once, and each evaluation is what a new process makes of the model. */
    async expectAsFromScratch() {
      for (const [id, { revision }] of model) expect((await status(id)).record.revision, id).toBe(revision);
      const onAir = [...model.values()].filter(({ station, revoked }) => !revoked && !station.decision?.validUntil);
      const file = country.path(`${randomUUID()}.json`);
      writeFileSync(file, JSON.stringify(onAir.map(({ station }) => station)));
      const job = ['--country', 'SI', '--stations', file, ...country.dataArguments, '--out', `${file}.out`];
      const { stdout, stderr, status: exit } = await doseg(['coverage', ...job, '--threads', '1', '--json']);
      expect(exit, stderr).toBe(0);

      const results = JSON.parse(stdout);
      expect((await registry.getStatistics({})).statistics).toMatchObject({ current: results.length, pending: 0 });
      for (const { folder, ...summary } of results) {
        const area = { $case: 'evaluatedStationId', value: summary.station };
        const { summary: recorded } = await readEvaluation(registry, area);
        expect({ ...recorded, parameters: undefined }).toEqual({ ...summary, parameters: undefined });
        const pieces = [];
        for await (const { geojson } of registry.streamCoverage({ area: { area }, shape: 0 })) pieces.push(geojson);
        expect(shapesOf(Buffer.concat(pieces))).toEqual(shapesOf(readFileSync(`${folder}/coverage.geojson`)));
      }
    },
  };
}

const shapesOf = (bytes) => JSON.parse(bytes.toString()).features.map(({ geometry }) => geometry);
