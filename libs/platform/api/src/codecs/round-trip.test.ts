import { isDeepStrictEqual } from 'node:util';
import { DEFAULT_METHOD, validChoices } from '@doseg/act';
import { fmStation, mfStation } from '@doseg/act/fixtures';
import { collect } from '@doseg/concurrency';
import { JudgeAreaResponse } from '@doseg/proto/interference/v1/interference';
import { TerrainServiceService } from '@doseg/proto/terrain/v1/terrain';
import { Method } from '@doseg/proto/type/v1/method';
import { Station } from '@doseg/proto/type/v1/station';
import { expect, it } from 'vitest';
import { judgementFromMessages, judgementToMessages } from './judgement';
import { methodFromMessage, methodToMessage } from './method';
import { stationFromMessage, stationToMessage } from './station';

const overTheWire = (Type, message) => Type.decode(Type.encode(message).finish());

it.each([
  fmStation(),
  fmStation({
    siteAltitudeM: 0,
    reception: 'mono',
    attenuationDb: [0, 3],
    effectiveHeightsM: [-20],
    minFieldDbuvm: 54,
    decision: { holder: 'Čšž' },
  }),
  mfStation({
    period: 'night',
    night: { emrpKw: 0, attenuationDb: [] },
    modulationCase: 'D',
    syncGroup: 'a',
    mastHeightM: 80,
  }),
])('carries a station whole', (station) => {
  expect(stationFromMessage(overTheWire(Station, stationToMessage(station)), 'station')).toEqual(station);
});

it('carries a method whole, and gives an absent one the defaults', () => {
  const method = {
    ...DEFAULT_METHOD,
    choices: validChoices({ seaType: 'cold', smallestPatchKm2: 0, noiseZone: 'C' }, ''),
  };
  expect(methodFromMessage(overTheWire(Method, methodToMessage(method)), 'method')).toEqual(method);
  expect(methodFromMessage(undefined, 'method')).toEqual(DEFAULT_METHOD);
});

it('refuses an enum value that it does not know', () => {
  expect(() => methodFromMessage(Method.fromPartial({ choices: { seaType: 7 } }), 'method')).toThrow(
    '7 is not a value of SeaType',
  );
});

it('carries a judgement in strips, and notices one that is missing', async () => {
  const grid = { westM: 0, northM: 0, columns: 700, rows: 500 };
  const verdicts = new Uint8Array(700 * 500).map((_, cell) => (cell * 7) % 4);
  const wantedDbuvm = Float32Array.from(verdicts, (verdict, cell) => (verdict > 1 ? cell : NaN));
  const limiters = Uint16Array.from(verdicts, (verdict, cell) => (verdict === 2 ? 1 + (cell % 9) : 0));
  const judgement = { grid, verdicts, wantedDbuvm, limiters, minimumDbuvm: 66, interferers: [], warnings: [] };
  const strips = [0, 300 * 700].map((start, i) => {
    const part = (values) => values.subarray(start, i === 0 ? 300 * 700 : undefined);
    const listed = { wantedDbuvm: part(wantedDbuvm).filter((dbuvm) => !Number.isNaN(dbuvm)) };
    return { verdicts: part(verdicts), ...listed, limiters: part(limiters).filter((limiter) => limiter > 0) };
  });
  const sent = async (options?) =>
    (await collect(judgementToMessages({ ...judgement, strips }, options))).map((message) =>
      overTheWire(JudgeAreaResponse, message),
    );
  const messages = await sent();
  expect(messages).toHaveLength(3);
  expect(isDeepStrictEqual(await judgementFromMessages(messages), judgement)).toBe(true);
  await expect(judgementFromMessages(messages.slice(0, 2))).rejects.toThrow('incomplete');

  expect(isDeepStrictEqual(await judgementFromMessages(await sent({ asRuns: true })), judgement)).toBe(true);

  const withoutField = { withoutField: true };
  const lean = await judgementFromMessages(await sent(withoutField), withoutField);
  expect(isDeepStrictEqual(lean, { ...judgement, wantedDbuvm: new Float32Array() })).toBe(true);
});

it('serialises a message whole after one that failed halfway', () => {
  const { requestSerialize, requestDeserialize } = TerrainServiceService.streamTiles;
  const request = { datasetId: 'd', layer: 1, tiles: [{ column: 1, row: -2 }] };
  const first = requestSerialize(request);
  expect(() => requestSerialize({ ...request, tiles: [{ column: 0.5, row: 0 }] })).toThrow();
  expect(requestSerialize(request)).toEqual(first);
  expect(requestDeserialize(first)).toEqual(request);
});
