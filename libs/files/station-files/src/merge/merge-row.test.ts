import { fmStation, mfStation } from '@doseg/act/fixtures';
import { expect, it } from 'vitest';
import { parseRegister } from '../read-register';
import { FM, faultsIn, stationsIn, table } from '../register.fixture';

const fm = fmStation({
  ...{ id: 'a', name: 'Boč', siteAltitudeM: 980, effectiveHeightsM: [500, 600], attenuationDb: [0, 6] },
  decision: { number: '1/2026', holder: 'Old' },
});
const mf = mfStation({
  id: 'm',
  mastHeightM: 82,
  attenuationDb: [0, 9],
  night: { emrpKw: 0.5, attenuationDb: [0, 20] },
});
const options = { merge: true, known: new Map([fm, mf].map((station) => [station.id, station])) };

it.each([
  [{ holder: 'New' }, { decision: { number: '1/2026', holder: 'New' } }],
  [{ 'ERP (W)': '500' }, { erpKw: 0.5 }],
  [
    { erp_dbw_0: '40', erp_dbw_90: '37', erp_dbw_180: '30', erp_dbw_270: '37' },
    { erpKw: 10, attenuationDb: [0, 3, 10, 3] },
  ],
  [{ Frekvenca: '100,3' }, { frequencyHz: 100_300_000 }],
  [
    { holder: '', attenuation_db: '', name: '' },
    { decision: { number: '1/2026' }, attenuationDb: [], name: 'a' },
  ],
  [{ latitude: '46.3' }, { latitude: 46.3, siteAltitudeM: undefined, effectiveHeightsM: [] }],
  [
    { latitude: '46.3', site_altitude_m: '538' },
    { latitude: 46.3, siteAltitudeM: 538, effectiveHeightsM: [] },
  ],
  [{ latitude: '46.1', longitude: '14.8' }, {}],
])('changes only %o of an FM station', async (cells, changes) => {
  expect(await stationsIn(table({ id: 'a', ...cells }), options)).toEqual([{ ...fm, ...changes }]);
});

it.each([
  [{ erp_kw: '', antenna_height_m: '', holder: 'New' }, { decision: { holder: 'New' } }],
  [{ frequency: '1089' }, { frequencyHz: 1_089_000 }],
  [{ transmitter_power_kw: '10' }, { emrpKw: expect.closeTo(10.94, 1) }],
  [{ night_emrp_kw: '0.2' }, { night: { emrpKw: 0.2, attenuationDb: [0, 20] } }],
  [{ night_emrp_kw: '0.2', night_attenuation_db: '' }, { night: { emrpKw: 0.2, attenuationDb: [0, 9] } }],
  [{ night_emrp_kw: '', night_attenuation_db: '' }, { night: undefined }],
  [{ silent_at_night: 'no' }, {}],
])('changes only %o of a medium-wave station', async (cells, changes) => {
  expect(await stationsIn(table({ id: 'm', ...cells }), options)).toEqual([{ ...mf, ...changes }]);
});

it.each(['Boč 98,9', 'Total 1', 'kw'])('takes a row with only the id %s for a station', async (id) => {
  const known = new Map([[id, { ...fm, id }]]);
  expect(await stationsIn(table({ id, holder: '' }), { merge: true, known })).toEqual([
    { ...fm, id, decision: { number: '1/2026' } },
  ]);
});

it('names the fields that a row sets, and adds a station that is described whole', async () => {
  const { entries } = await parseRegister(Buffer.from(table({ ...FM, id: 'new' })), 'r.csv', options);
  expect(entries).toMatchObject([{ station: { id: 'new', name: 'new', erpKw: 2 } }]);
  expect(entries[0].fields.toSorted()).toEqual(['antennaHeightM', 'erpKw', 'frequencyHz', 'latitude', 'longitude']);
});

it.each([
  [{ erp_v_kw: '2' }, '"erp_v_kw" replaces the value of both polarisations'],
  [{ transmitter_power_kw: '5' }, '"transmitter_power_kw" does not apply to an FM station'],
])('notes how far %o reaches', async (cells, note) => {
  const { notes } = await parseRegister(Buffer.from(table({ id: 'a', ...cells })), 'r.csv', options);
  expect(notes).toEqual([expect.stringContaining(note)]);
});

it("clears a whole null decision, and fills a column of Doseg's own JSON", async () => {
  const json = JSON.stringify([
    { id: 'a', decision: null },
    { id: 'm', night: null },
  ]);
  expect(await stationsIn(json, options)).toEqual([
    { ...fm, decision: undefined },
    { ...mf, night: undefined },
  ]);
  const own = JSON.stringify({ ...fm, decision: undefined });
  expect(await stationsIn(own, { ...options, fill: ['holder=New'] })).toMatchObject([{ decision: { holder: 'New' } }]);
});

it('keeps what JSON leaves out of one station and gives for another, and clears a null', async () => {
  const json = JSON.stringify([
    { id: 'a', holder: null },
    { id: 'm', name: 'New', emrp_kw: 3 },
  ]);
  expect(await stationsIn(json, options)).toEqual([
    { ...fm, decision: { number: '1/2026' } },
    { ...mf, name: 'New', emrpKw: 3 },
  ]);
});

it.each([
  [{ id: 'b', holder: 'New' }, 'row 2: the register has no "b"'],
  [{ id: 'a', erp_kw: '' }, 'row 2, "erp_kw": the e.r.p. is missing.'],
  [{ id: 'a', frequency_khz: '918' }, 'there is no e.m.r.p.'],
  [{ holder: 'New', name: 'Boč' }, 'there is no id column'],
])('refuses %o', async (row, cause) => {
  expect(await faultsIn(table(row), options)).toEqual([expect.stringContaining(cause)]);
});
