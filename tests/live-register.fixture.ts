import { randomUUID } from 'node:crypto';
import { setTimeout } from 'node:timers/promises';
import { stationToMessage } from '@doseg/api';
import { writeDemoData } from '@doseg/demo';
import { awaitCurrent, importStations, registryClients } from '@doseg/evaluation';
import { connect } from '@doseg/grpc';
import { readRegister } from '@doseg/station-files';
import { scratchFolder } from '@doseg/testing';
import { expect } from 'vitest';
import { checkFromScratch } from '../tools/chaos/from-scratch';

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
      const stations = onAir.map(({ station }) => station);
      await checkFromScratch(registry, stations, country.dataArguments, country.path(`${randomUUID()}.json`));
    },
  };
}
