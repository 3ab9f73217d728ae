import { readFileSync } from 'node:fs';
import { valueAtAzimuth } from '@doseg/act';
import { writeDemoData } from '@doseg/demo';
import { MAP_COLOURS } from '@doseg/map-style';
import { type Serving, describeWith, doseg, scratchFolder, startServing } from '@doseg/testing';
import type { Page } from 'playwright-core';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { CHROMIUM, button, drawn, expectAccessible, figure, link, pixelsOf, useBrowser } from './browser.fixture';

const STUDY = 'Žalec <b>1</b>';

const file = (name: string, text: string) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
const table = (page: Page, name: string) => page.getByRole('table', { name });
const option = (page: Page, label: string) =>
  table(page, 'The options, compared').locator('tbody tr', { has: page.locator(`th strong:text-is("${label}")`) });

async function calculate(page: Page, label: string) {
  await button(page, 'Calculate').click();
  await page.getByRole('heading', { name: `Option ${label}` }).waitFor();
}

function inMinutes(degrees: number) {
  return `${Math.floor(degrees)}°${((degrees % 1) * 60).toFixed(4)}'`;
}

// Each step leaves the register and the studies as the next one needs them.
describeWith([CHROMIUM], 'examining an application in the console', () => {
  const scratch = scratchFolder();
  const newPage = useBrowser();
  let server: Serving;
  let local, studyLink: string;

  async function run(...args: string[]) {
    const { status, stdout, stderr } = await doseg([...args, '--json', '--server', server.address]);
    expect(status, stderr).toBe(0);
    return JSON.parse(stdout);
  }
  async function open(path: string, locale?: string) {
    const page = await newPage(locale);
    await page.goto(server.httpUrl + path);
    return page;
  }
  const ask = async (path: string) =>
    (await fetch(`${server.httpUrl}/api/${path}`, { headers: { 'doseg-console': '1' } })).json();

  beforeAll(async () => {
    const data = await writeDemoData(scratch('demo'), { scale: 0.05 });
    server = await startServing([...data.dataArguments, '--data', scratch('state')], { DOSEG_THREADS: '1' });
    await run('stations', 'import', data.fmRegister, '--wait');
    await run('determine', 'demo-local', '--decision', '38100-1/2026', '--basis', 'Article 5');
    local = (await ask('station?stationId=demo-local')).station;
  });
  afterAll(() => server.stop('SIGKILL'));

  it('keeps options and the scan, explains a click, and saves a study that changes nothing', async () => {
    const sequence = await ask('sequence');
    const page = await open('/what-if');
    const form = page.getByRole('form', { name: 'Proposed station' });
    await form.getByLabel('Frequency').fill('104.5');
    await form.getByLabel('Latitude').fill(`${inMinutes(local.latitude - 0.03)} N`);
    await form.getByLabel('Longitude').fill(inMinutes(local.longitude));
    await form.getByText(`= ${(local.latitude - 0.03).toFixed(5)}°`).waitFor();
    await calculate(page, 'A');
    const areaOfA = await figure(page, 'Covered area');
    await page.getByText('Find a frequency').click();
    await button(page, 'Scan the band').click();
    await table(page, 'Frequencies').waitFor();

    await form.getByLabel('Radiated power').fill('0.05');
    await page.getByText('The form has changed since this was calculated.').waitFor();
    await page.getByText('The form has changed since. This is for 1 kW').waitFor();
    expect(await figure(page, 'Covered area')).toBe(areaOfA);
    expect(await button(page, 'Add to the register…').count()).toBe(0);

    await form.getByText('Antenna pattern').click();
    await form.getByLabel('Load a pattern file').setInputFiles(file('a.txt', '0 1\n90 0.1\n180 0.1\n270 0.1'));
    await form.getByText('What are the values of a.txt?').waitFor();
    await button(page, 'Relative field').click();
    await form.getByLabel('Turn clockwise').fill('180');
    await calculate(page, 'B');
    expect(await figure(page, 'Covered area')).toBeLessThan(areaOfA);
    expect(await option(page, 'A').innerText()).toContain(`${areaOfA.toFixed(2)} km²`);
    expect(await option(page, 'B').innerText()).toMatch(/50 W.*directional/);
    await expectAccessible(page);

    await option(page, 'A').getByRole('button').first().click();
    expect(await table(page, 'What they would lose of their legal areas').innerText()).toContain('Made-up Local');
    await link(page, 'Effect on others').click();
    await drawn(page, 'others');
    expect(await pixelsOf(page, MAP_COLOURS.lost)).toBeGreaterThan(100);
    await page.locator('.map').click();
    expect(await page.getByLabel('With option A in force').inputValue()).toBe('demo-local');
    expect(await table(page, 'Interferers here').innerText()).toContain('proposal-1');
    await expectAccessible(page);
    await page.keyboard.press('Escape');
    expect(await form.getByLabel('Longitude').inputValue()).toBe(inMinutes(local.longitude));

    await button(page, 'Move the station').click();
    await page.locator('.map').click();
    expect(await form.getByLabel('Longitude').inputValue()).toMatch(/^\d+\.\d+$/);
    await button(page, 'Put these values back in the form').click();

    await page.reload();
    await option(page, 'B').getByText('km²').first().waitFor();
    await button(page, 'Save the study…').click();
    await page.getByLabel('Name of the study').fill(STUDY);
    await button(page, 'Save').click();
    studyLink = (await link(page, 'Link for a colleague').getAttribute('href'))!;
    expect(await ask('sequence')).toBe(sequence);

    const { options } = await run('studies', 'show', STUDY, '--option', 'A', '--out', scratch('a.json'));
    expect(options).toMatchObject([{ label: 'A', stations: [{ etag: null }] }]);
    expect((await run('what-if', scratch('a.json'))).proposed).toMatchObject([{ areaKm2: areaOfA }]);
    const [{ station }] = (await ask(`study?idOrName=${encodeURIComponent(STUDY)}`)).options[1].stations;
    expect([0, 90, 180, 270].map((azimuth) => valueAtAzimuth(station.attenuationDb, azimuth))).toEqual([20, 20, 0, 20]);
  });

  it("opens a study by its link, and does not overwrite a colleague's newer version", async () => {
    const [first, second] = await Promise.all([open(studyLink), open(studyLink, 'sl-SI')]);
    await second.getByRole('heading', { name: STUDY }).waitFor();
    await button(first, 'Save the study…').click();
    await first.getByLabel('Note for a colleague').fill('B harms less');
    await button(first, 'Save').click();
    await button(first, 'Save the study…').waitFor();

    await button(second, 'Shrani študijo …').click();
    await second.getByLabel('Ime študije').fill('Moja');
    await button(second, 'Shrani').click();
    await second.getByText('Podatki so se medtem spremenili.').waitFor();
    await button(second, 'Shrani kot novo študijo').click();
    await second.getByRole('heading', { name: 'Moja' }).waitFor();

    await link(first, 'Saved studies').click();
    await first.getByRole('row', { name: 'Moja' }).getByRole('button').click();
    await expectAccessible(first);
    await button(first, 'Delete for good').click();
    await first.getByRole('row', { name: 'Moja' }).waitFor({ state: 'detached' });
    await first.getByText('B harms less').waitFor();
    expect(await run('studies', 'list')).toMatchObject([{ name: STUDY, note: 'B harms less', optionCount: 2 }]);
  });

  it('coordinates, fits the pattern, takes it as an option, and downloads the notice', async () => {
    const { latitude, longitude } = (await ask('station?stationId=demo-abroad')).station;
    const page = await open('/what-if');
    await page.getByText('Add a station, or load a notice').click();
    const application = `id;name;frequency_mhz;lat;lon;erp_kw;antenna_height_m\nnew;Brod;98.1;${latitude};${longitude - 0.08};1;30`;
    await page.getByLabel('Load stations from a file').setInputFiles(file('application.csv', application));
    await page.getByText('application.csv is read.').waitFor();
    await page.getByText('Test points for GE84').click();
    const points = `station,name,lat,lon\ndemo-abroad,Trg,${latitude},${longitude - 0.02}`;
    await page.getByLabel('Load test points').setInputFiles(file('points.csv', points));
    await page.getByText('Test points for GE84 (1)').waitFor();
    await calculate(page, 'A');
    await button(page, 'Save the study…').click();
    await page.getByLabel('Name of the study').fill('Brod');
    await button(page, 'Save').click();
    await link(page, 'Link for a colleague').waitFor();

    await run('studies', 'show', 'brod', '--out', scratch('b.json'), '--test-points-out', scratch('points.json'));
    const { coordination } = await run('what-if', scratch('b.json'), '--test-points', scratch('points.json'));
    const { afterDbuvm, acceptable } = coordination[0].stations.find(({ station }) => station === 'demo-abroad');
    const fields = table(page, 'Usable field strength');
    expect(acceptable).toBe(false);
    expect(await fields.getByRole('row', { name: 'Made-up Abroad' }).innerText()).toMatch(
      new RegExp(`Not normally accepted.*\\s${afterDbuvm.toFixed(1)}\\s`, 's'),
    );
    expect(await fields.innerText()).toContain('Trg');

    await page.getByText('Find a frequency').click();
    await button(page, 'Scan the band').click();
    await page.getByRole('button', { name: /^Show all \(20/ }).click();
    expect(await table(page, 'Frequencies').innerText()).toContain('Not normally accepted by Made-up Abroad (HR)');
    await page.getByLabel('Only those that neighbours').check();
    expect(await table(page, 'Frequencies').innerText()).not.toContain('Abroad');

    await page.getByText('Find a pattern that harms nobody').click();
    await button(page, 'Fit the pattern').click();
    expect(await table(page, 'Who binds each direction').innerText()).toContain('Made-up Abroad');
    await page.getByText('Nothing useful is left').waitFor();
    await expectAccessible(page);
    await button(page, 'Take it as a new option').click();
    expect(await option(page, 'B').innerText()).not.toContain('Abroad');

    const [notice] = await Promise.all([page.waitForEvent('download'), button(page, 'T01 notice').click()]);
    expect(readFileSync(await notice.path(), 'latin1')).toMatch(/t_freq_assgn=98.1.*t_ant_dir=D.*t_eff_hgt@azm350/s);
  });

  it('holds a change against its legal area, and adds it with a new station as one write', async () => {
    await run('stations', 'set', 'demo-local', 'programme=Prvi', '--wait');
    const page = await open('/what-if?from=demo-local');
    const form = page.getByRole('form', { name: 'Proposed station' });
    await form.getByLabel('Radiated power').fill('1');
    await calculate(page, 'A');
    expect(await figure(page, 'Covered outside it')).toBeGreaterThan(0);
    expect(await figure(page, 'Covered outside it')).toBe(await figure(page, 'Gained'));
    expect(await table(page, "Each programme's net change").innerText()).toContain('Prvi');
    await link(page, 'Its legal area').click();
    await drawn(page, 'legal');
    expect(await pixelsOf(page, MAP_COLOURS.gained)).toBeGreaterThan(100);

    await page.getByText('Add a station, or load a notice').click();
    await button(page, 'Add a new station').click();
    const typed = { Frequency: 90, Latitude: local.latitude, Longitude: local.longitude };
    for (const [label, value] of Object.entries(typed)) await form.getByLabel(label).fill(String(value));
    await calculate(page, 'B');
    await button(page, 'Add to the register…').click();
    await button(page, 'Add to the register').click();
    const adding = page.getByRole('form', { name: 'Add to the register' });
    await adding.getByText('Required.').nth(1).waitFor();
    await adding.getByLabel('Reason').fill('Granted');
    await adding.getByLabel('Identifier').fill('demo-south');
    await button(page, 'Add to the register').click();
    await page.getByText('That identifier is taken.').waitFor();
    await expectAccessible(page);
    await adding.getByLabel('Identifier').fill('relay');
    await button(page, 'Add to the register').click();
    await page.waitForURL('**/station?id=demo-local');

    expect((await ask('station?stationId=demo-local')).station).toMatchObject({
      erpKw: 1,
      decision: { programme: 'Prvi' },
    });
    const { changes } = await ask(`undo?sequence=${await ask('sequence')}`);
    expect(changes.map(({ stationId }) => stationId).sort()).toEqual(['demo-local', 'relay']);
  });
});
