import { describe, expect, it } from 'vitest';
import { parseRegister } from '../read-register';
import { FM, MF, faultOf, faultsIn, stationOf, stationsIn, table } from '../register.fixture';
import { meaningOfHeading } from './headings';

const notesOf = async (row, options?) => (await parseRegister(Buffer.from(table(row)), 'r.csv', options)).notes;

describe('a heading of several words', () => {
  it.each(
    Object.entries({
      id: ['Oznaka radijske postaje', 'Station code', 'Šifra oddajnika'],
      name: ['Naziv lokacije', 'Ime oddajne točke', 'Transmitter site name', 'NAZIV ODDAJNIKA'],
      frequency: ['Dodeljena frekvenca v MHz', 'Carrier frequency (kHz)', 'Frekvenca oddajnika'],
      latitude: ['Geografska širina lokacije (WGS84)', 'Site latitude'],
      site_altitude: ['Nadmorska višina oddajne točke (m)', 'Site height above sea level'],
      antenna_height: ['Višina oddajne antene nad tlemi', 'Height of antenna above ground level (m)'],
      effective_heights: ['Effective antenna heights (m)'],
      erp: ['Največja efektivna sevana moč v kW', 'Maximum licensed e.r.p. (dBW)'],
      erp_v: ['Efektivna sevana moč V (kW)', 'ERP, vertical polarisation (W)'],
      transmitter_power: ['Izhodna moč oddajnika (kW)'],
      pattern: ['Sevalni diagram antene', 'Horizontal radiation pattern', 'Antenna pattern file'],
      attenuation_h: ['Slabljenje, horizontalna polarizacija (dB)'],
      night_pattern: ['Nočni sevalni diagram'],
      min_field: ['Min. poljska jakost v odločbi', 'Minimum usable field strength [dB(µV/m)]'],
      decision_number: ['Številka dovoljenja', 'Licence no.'],
      holder: ['Naziv imetnika', 'Name of licence holder'],
      programme: ['Program', 'Ime programa', 'Naziv radijskega programa', 'Name of the programme'],
      valid_from: ['Datum začetka veljavnosti', 'Licence start date'],
      valid_until: ['Datum izteka', 'Konec veljavnosti odločbe', 'Odločba velja do', 'Date of expiry'],
    }),
  )('is %s', (field, headings) => {
    expect(headings.map((heading) => meaningOfHeading(heading)?.field)).toEqual(headings.map(() => field));
  });

  it.each([
    'Višina sprejemne antene',
    'Nadmorska višina antene',
    'Max effective height',
    'Frequency offset',
    'Prejšnja frekvenca',
    'Azimuth of maximum ERP',
    'Vertical radiation pattern',
    'Antenna gain (dBi)',
    'Datum izdaje odločbe',
    'Naslov imetnika',
    'Vrsta programa',
    'Pattern revision',
    'Station phone number',
    'Previous radiated power',
  ])('is nothing if it is %s', (heading) => expect(meaningOfHeading(heading)).toBeUndefined());

  it('is read with a note', async () => {
    const row = { ...FM, 'Naziv lokacije': 'Vrh', 'Datum izteka': '31. 12. 2035' };
    expect(await stationOf(row)).toMatchObject({ name: 'Vrh', decision: { validUntil: '2035-12-31' } });
    expect(await notesOf(row)).toEqual([
      'r.csv: "Naziv lokacije" is read as name.',
      'r.csv: "Datum izteka" is read as valid_until.',
    ]);
  });

  it('yields to a known name, and to a rival until one is chosen', async () => {
    expect((await stationOf({ ...FM, 'Frekvenca oddajnika': '100' })).frequencyHz).toBe(98_900_000);
    const rivals = { ...FM, 'Naziv lokacije': 'Vrh', 'Ime oddajnika': 'Ena' };
    expect((await stationOf(rivals)).name).toBe('a');
    expect((await notesOf(rivals))[0]).toContain(
      'may each be name, so none is read. Choose with --column name=HEADING.',
    );
    expect((await stationOf(rivals, { columns: ['name=Naziv lokacije'] })).name).toBe('Vrh');
  });

  it('does not take the Slovenian "v" for a polarisation', async () => {
    expect((await stationOf({ ...MF, 'Slabljenje v dB': '0 6' })).attenuationDb).toEqual([0, 6]);
    const polarised = { ...FM, erp_kw: undefined, 'erp h kW': 1, 'erp v kW': 1, 'Slabljenje v dB': '0 6' };
    expect(await stationOf(polarised)).toMatchObject({ erpKw: 2, attenuationDb: [0, 6] });
  });
});

describe('runs of columns with the same headings', () => {
  const withRuns = (row, ...runs) =>
    `${Object.keys(row).join()}${',0,90,180,270'.repeat(runs.length)}\n${Object.values(row).join()},${runs.join()}\n`;
  const polarised = { ...FM, erp_kw: '', erp_h_kw: 1, erp_v_kw: 1 };

  it.each([
    [withRuns(polarised, [0, 3, 10, 3], [0, 3, 10, 3]), { erpKw: 2, attenuationDb: [0, 3, 10, 3] }],
    [withRuns({ ...MF, night_emrp_kw: 5 }, [0, 3, 10, 3], [7, 0, 0, 0]), { night: { attenuationDb: [7, 0, 0, 0] } }],
    [withRuns(FM, [0, 3, 10, 3], [1, 1, 1, 1], [2, 2, 2, 2]), { attenuationDb: [0, 3, 10, 3] }],
  ])('are refused once, with an example that works', async (content, station) => {
    const faults = await faultsIn(content);
    expect(faults).toHaveLength(1);
    const columns = faults[0].match(/--column .*#\d/);
    expect(await stationsIn(content, { columns })).toMatchObject([station]);
  });

  it.each([[['effective_heights_m=0#1', 'attenuation=0#2']], [['effective_heights_m=0', 'attenuation=0']]])(
    'are told apart by %o',
    async (columns) => {
      expect(await stationsIn(withRuns(FM, [100, 90, 80, 70], [0, 3, 10, 3]), { columns })).toMatchObject([
        { effectiveHeightsM: [100, 90, 80, 70], attenuationDb: [0, 3, 10, 3] },
      ]);
    },
  );
});

it('asks whether a vertical pattern is that of a polarisation, where there are two', async () => {
  const patterns = { 'Horizontal pattern': '0 10', 'Vertical pattern': '10 0' };
  expect((await stationOf({ ...FM, ...patterns })).attenuationDb).toEqual([0, 10]);
  const row = { ...FM, erp_kw: undefined, erp_h_kw: 1, erp_v_kw: 1, ...patterns };
  const [asPolarisation, asPlane] = (await faultOf(row)).match(/--column ".*?"/g);
  expect(await stationOf(row, { columns: [asPolarisation] })).toMatchObject({ erpKw: 1.1, attenuationDb: [0, 0] });
  expect(await stationOf(row, { columns: [asPlane] })).toMatchObject({ erpKw: 2, attenuationDb: [0, 10] });
});

it('says how to read a list of powers, and a run that it does not know', async () => {
  const listed = { ...FM, erp_kw: '2 1 0.2 1' };
  const columns = (await faultOf(listed)).match(/--column ".*?"/g);
  expect(await stationOf(listed, { columns })).toMatchObject({ erpKw: 2, attenuationDb: [0, 3.0103, 10, 3.0103] });
  const run = { ...FM, Q0: 0, Q90: 3, Q180: 9, Q270: 3 };
  const advised = (await notesOf(run))[0].match(/--column ".*?"/g);
  expect((await stationOf(run, { columns: advised })).attenuationDb).toEqual([0, 3, 9, 3]);
});

it('fills a column that the file lacks, and no other', async () => {
  const row = { ...FM, frequency_mhz: undefined };
  expect(await faultOf(row)).toContain('--fill frequency_mhz=VALUE');
  const fill = ['frequency_mhz=100,5', 'erp_w=7'];
  expect(await stationOf(row, { fill })).toMatchObject({ frequencyHz: 100_500_000, erpKw: 2 });
  expect(await notesOf(row, { fill })).toEqual([
    'r.csv: every station takes --fill frequency_mhz=100,5, which is not from the file.',
    'r.csv: it has its own erp, so --fill erp_w=7 does not apply.',
  ]);
});
