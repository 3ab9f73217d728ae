import { fmStation } from '@doseg/act/fixtures';
import { SHARED, describeWith, sharedPath } from '@doseg/testing';
import { describe, expect, it } from 'vitest';
import { joinRegisters } from '../join-registers';
import { parseRegister, readRegister } from '../read-register';
import { FM, MF, faultsIn, stationsIn, table } from '../register.fixture';
import { registerT01 } from './t01-writer';

const ITEMS = {
  ...{ notice_type: 'T01', action: 'ADD', adm_ref_id: 'a', freq_assgn: 96.4, lat: '+463815', long: '+0142030' },
  ...{ hgt_agl: 35, polar: 'H', erp_h_dbw: 30 },
};
const notice = (changes = {}, sections = '') => {
  const items = Object.entries({ ...ITEMS, ...changes }).filter(([, value]) => value !== undefined);
  return `<NOTICE>\n${items.map(([item, value]) => `t_${item}=${value}\n`).join('')}${sections}</NOTICE>\n`;
};
const diagram = (plane, lossAt, count = 36) =>
  `<ANT_DIAGR_${plane}>\n${Array.from({ length: count }, (_, i) => `t_attn@azm${10 * i}=${lossAt(10 * i)}\n`).join('')}</ANT_DIAGR_${plane}>\n`;
const file = (...notices) =>
  `<HEAD>\nt_adm=AUT\n</HEAD>\n${notices.join('')}<TAIL>\nt_num_notices=${notices.length}\n</TAIL>\n`;
const read = (text, options) => parseRegister(Buffer.from(text), 'n.txt', options);
const MODIFY = notice({ action: 'MODIFY', adm_ref_id: 'new', trg_adm_ref_id: 'a', erp_h_dbw: 40 });
const SUPPRESS = '<NOTICE>\nt_notice_type=TB5\nt_action=SUPPRESS\nt_trg_adm_ref_id=b\n</NOTICE>\n';

it('adds the two polarisations in power', async () => {
  const sections = diagram('H', (azimuth) => (azimuth === 90 ? 10 : 0)) + diagram('V', () => 0);
  const [{ erpKw, attenuationDb }] = await stationsIn(
    file(notice({ polar: 'M', erp_v_dbw: 30, ant_dir: 'D' }, sections)),
  );
  expect([erpKw, attenuationDb[0], attenuationDb[9]]).toEqual([2, 0, expect.closeTo(10 * Math.log10(2 / 1.1), 5)]);
});

it('tells an importer what is modified and suppressed', async () => {
  expect(await read(file(MODIFY, SUPPRESS))).toMatchObject({
    entries: [{ station: { id: 'a', erpKw: 10 }, modifies: true, place: 'n.txt, line 4' }],
    suppressions: [{ id: 'b' }],
  });
});

it('applies notices to the stations before them, in one file or in several', async () => {
  const added = [notice(), notice({ adm_ref_id: 'b' })];
  const first = await read(file(...added));
  for (const { entries } of [
    await read(file(...added, MODIFY, SUPPRESS)),
    joinRegisters([first, await read(file(MODIFY, SUPPRESS))]),
  ]) {
    expect(entries.map(({ station, modifies }) => [station.id, station.erpKw, modifies])).toEqual([
      ['a', 10, undefined],
    ]);
  }
  expect(() => joinRegisters([first, first])).toThrow('"a" is a duplicate of the id in n.txt, line 4.');
});

it('reads azimuths with leading zeros', async () => {
  const sections = diagram('H', (azimuth) => azimuth / 10).replace(
    /azm(\d+)/g,
    (_, azimuth) => `azm${azimuth.padStart(3, '0')}`,
  );
  const [{ attenuationDb }] = await stationsIn(file(notice({ ant_dir: 'D' }, sections)));
  expect(attenuationDb).toEqual([...Array(36).keys()]);
});

describe('one reference in two countries', () => {
  const knowing = (...stations) => ({ known: new Map(stations.map((station) => [station.id, fmStation(station)])) });
  const both = knowing(
    { id: 'a', country: 'HR' },
    { id: 'AUT-a', country: 'AT', frequencyHz: 96_400_000, latitude: 46.6375, longitude: 14.34167 },
  );
  const idsIn = async (text, options) => {
    const { entries, suppressions } = await read(text, options);
    return [...entries.map(({ station }) => station), ...suppressions].map(({ id }) => id);
  };

  it.each([
    ['a free id', knowing(), 'a'],
    ['its own station', knowing({ id: 'a', country: 'AT' }), 'a'],
    ["another country's", knowing({ id: 'a', country: 'HR' }), 'AUT-a'],
    ['one of no country elsewhere', knowing({ id: 'a', country: '' }), 'AUT-a'],
    ['one of no country at its site', knowing({ id: 'a', country: '', latitude: 46.6375, longitude: 14.34167 }), 'a'],
    ['both', both, 'AUT-a'],
  ])('adds, or modifies, beside %s', async (_, options, id) => {
    for (const one of [notice(), MODIFY]) expect(await idsIn(file(one), options)).toEqual([id]);
  });

  it('keeps both in one file, and suppresses only its own', async () => {
    expect(await idsIn(file(notice({ ctry: 'HRV' }), notice()))).toEqual(['a', 'AUT-a']);
    expect(await idsIn(file(SUPPRESS.replace('=b', '=a')), both)).toEqual(['AUT-a']);
  });

  it('finds a target by its frequency and position', async () => {
    const target = 't_trg_freq_assgn=96.4\nt_trg_lat=+463815\nt_trg_long=+0142030';
    expect(await idsIn(file(SUPPRESS.replace('t_trg_adm_ref_id=b', target)), both)).toEqual(['AUT-a']);
  });

  it('follows a station from one notice to the next, and keeps what each gives in a merge', async () => {
    const target = { trg_freq_assgn: 99.7, trg_lat: '+463815', trg_long: '+0142030' };
    const notices = [
      notice({ site_alt: 900 }),
      notice({ action: 'MODIFY', trg_adm_ref_id: 'a', freq_assgn: 99.7 }),
      notice({ action: 'MODIFY', ...target, hgt_agl: 50 }),
    ];
    const { entries } = await read(file(...notices), { merge: true });
    expect(entries).toMatchObject([
      {
        station: { id: 'a', siteAltitudeM: 900, antennaHeightM: 50 },
        fields: expect.arrayContaining(['siteAltitudeM']),
      },
    ]);
  });

  it('tells two distant sites of one name apart', async () => {
    const at = (long) => notice({ adm_ref_id: undefined, site_name: 'Berg', long });
    expect(await idsIn(file(at('+0142030'), at('+0102030')))).toEqual([
      'at-berg-96400',
      'at-berg-463815-0102030-96400',
    ]);
  });

  it('makes an id for a notice that has none, and takes the country from who notifies', async () => {
    const stations = await stationsIn(file(notice({ adm_ref_id: undefined, site_name: 'Hohe Wand' })));
    expect(stations).toMatchObject([{ id: 'at-hohe-wand-96400', country: 'AT' }]);
  });
});

it.each([
  [file(notice({ lat: '+466015' })), 'line 4, "t_lat": "+466015" is not a latitude'],
  [file(SUPPRESS.replace('t_action', 't_ctry=HVR\nt_action')), '"t_ctry": "HVR" is not a known country'],
  [file(notice({ action: 'MODIFY' })), '"t_trg_adm_ref_id": it is missing'],
  [file(notice({ polar: 'M' })), '"t_erp_v_dbw": it is missing'],
  [file(notice({ ant_dir: 'D' })), '"ANT_DIAGR_H": it is missing'],
  [
    file(
      notice(
        {},
        diagram('H', () => 0, 35),
      ),
    ),
    'it has no value for 350°',
  ],
  [file(notice({ notice_type: 'T02' })), '"T02" is not read'],
  [file(notice()).replace('notices=1', 'notices=2'), 't_num_notices is "2", but the file has 1'],
  [file(notice()).slice(0, 90), 'line 4: <NOTICE> is not closed. The file may be cut short.'],
])('refuses a faulty notice (%#)', async (text, cause) => {
  expect((await faultsIn(text)).at(-1)).toContain(cause);
});

it('writes changes that read back, and says what the form cannot hold', async () => {
  const options = { administration: 'SVN', polarisation: 'V' };
  const changes = await registerT01(await read(file(MODIFY, SUPPRESS)), options);
  expect(await read(changes.bytes)).toMatchObject({ entries: [{ modifies: true }], suppressions: [{ id: 'b' }] });

  const { bytes, notes } = await registerT01(
    await read(table({ ...FM, name: 'Boč ü', country: 'HU', longitude: '14.99999' }, MF)),
    options,
  );
  expect(bytes.toString('latin1')).toContain('t_site_name=Boc ü\r\nt_ctry=HNG\r\nt_long=+0150000\r\nt_lat=+460600\r\n');
  expect(notes.slice(0, 2)).toEqual([
    expect.stringMatching(/no medium-wave stations: m\./),
    expect.stringContaining('accents'),
  ]);
});

describeWith([SHARED], 'the sample notices', () => {
  it('are read, and written back the same', async () => {
    const register = await readRegister(sharedPath('samples/registers/t01-notices.txt'));
    const [first, second] = register.entries.map(({ station }) => station);
    expect(first).toMatchObject({
      name: 'Prüfberg',
      country: 'AT',
      latitude: 46.6375,
      siteAltitudeM: 1180,
      reception: 'stereo',
    });
    expect([first.erpKw, first.attenuationDb[12], first.effectiveHeightsM[18]]).toEqual([
      expect.closeTo(1.99526, 5),
      15,
      650,
    ]);
    expect(second).toMatchObject({ frequencyHz: 101_150_000, erpKw: expect.closeTo(1.00237, 5), attenuationDb: [] });
    const { bytes } = await registerT01(register, { administration: 'AUT', polarisation: 'H' });
    expect(await stationsIn(bytes)).toEqual([first, { ...second, erpKw: expect.closeTo(second.erpKw, 3) }]);
  });
});
