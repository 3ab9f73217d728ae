import { readFileSync } from 'node:fs';
import { type DemoData, writeDemoData } from '@doseg/demo';
import { registryClients } from '@doseg/evaluation';
import type { Position } from '@doseg/grid';
import { connect } from '@doseg/grpc';
import { MAP_COLOURS } from '@doseg/map-style';
import { type Serving, describeWith, freePort, scratchFolder, startServing } from '@doseg/testing';
import type { Page } from 'playwright-core';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { CHROMIUM, button, drawn, expectAccessible, figure, link, pixelsOf, useBrowser } from './browser.fixture';

const HOSTILE = '<img src=x onerror=alert(1)>';

// Each step leaves the register as the next one needs it.
describeWith([CHROMIUM], "a planner's journey through the console", () => {
  const scratch = scratchFolder();
  const newPage = useBrowser();
  let data: DemoData;
  let server: Serving;
  let serve: () => Promise<Serving>;

  beforeAll(async () => {
    data = await writeDemoData(scratch('demo'), { scale: 0.05 });
    const args = [...data.dataArguments, '--data', scratch('state'), '--http-port', String(await freePort())];
    serve = () => startServing(args, { DOSEG_THREADS: '1' });
    server = await serve();
  });
  afterAll(() => server.stop('SIGKILL'));

  async function open(path: string, locale?: string) {
    const page = await newPage(locale);
    await page.goto(server.httpUrl + path);
    return page;
  }

  async function statusOf(stationId: string) {
    const connection = connect(server.address);
    const { status } = await registryClients(connection).registry.getStation({ stationId });
    connection.close();
    return status!;
  }

  async function determine(page: Page, decisionNumber: string) {
    await button(page, 'Determine…').click();
    await page.getByLabel('Decision number').fill(decisionNumber);
    await page.getByLabel('Legal basis').fill('64. člen ZEKom-2');
    await button(page, 'Determine').click();
    await page.locator('.facts').getByText(decisionNumber).waitFor();
  }

  it("shows an empty register, a faulty file's faults by row, and then imports a sound one", async () => {
    const page = await open('/');
    await page.getByText('The register is empty.').waitFor();
    await expectAccessible(page);
    await link(page, 'Import a register').click();

    const rows = readFileSync(data.fmRegister, 'utf8').replace('104.5', '1045');
    await page
      .locator('[type=file]')
      .setInputFiles({ name: 'postaje.csv', mimeType: 'text/csv', buffer: Buffer.from(rows) });
    const fault = page.getByRole('table', { name: 'Faults' }).locator('tbody tr');
    expect(await fault.innerText()).toMatch(/^6\s+frequency_mhz\s+postaje.csv, row 6.*1045/);
    expect(await button(page, 'Import').count()).toBe(0);
    await expectAccessible(page);

    for (const [path, stations] of [
      [data.fmRegister, 6],
      [data.mfRegister, 3],
    ] as const) {
      await page.locator('[type=file]').setInputFiles(path);
      await button(page, 'Import').click();
      await page.getByText('The register is imported.').waitFor();
      expect(await figure(page, 'New')).toBe(stations);
    }
    await link(page, 'Go to the stations').click();
    await page.getByRole('row', { name: /demo-medium-wave-east.*km²/ }).waitFor();
    await page.getByText('All areas are current').waitFor();
  });

  it('finds a station and asks why, by keyboard alone', async () => {
    const page = await open('/');
    await drawn(page, 'sites');
    await page.keyboard.type('/centr\n');
    await drawn(page, 'demo-central coverage');
    expect(await page.locator(':focus').innerText()).toBe('Made-up Central');
    expect(await figure(page, 'Covered area')).toBe((await statusOf('demo-central')).evaluation!.areaKm2);
    expect(await pixelsOf(page, MAP_COLOURS.covered)).toBeGreaterThan(1000);

    while ((await page.locator('.map:focus').count()) === 0) await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    await page.getByRole('img', { name: 'From the transmitter to the place' }).waitFor();
    await page.getByText(/^θ = .*°$/).waitFor();
    const lastStep = page.getByRole('table', { name: 'Wanted field, step by step' }).locator('td').last();
    expect(Number(await lastStep.innerText())).toBe(await figure(page, 'Wanted field'));
    expect(await page.getByRole('table', { name: 'Interferers here' }).innerText()).toContain('Made-up South');

    await expectAccessible(page);

    const verdict = await page.locator('.verdict').innerText();
    await page.reload();
    expect(await page.locator('.verdict').innerText()).toBe(verdict);
    await page.keyboard.press('Escape');
    await page.getByRole('heading', { name: 'Made-up Central' }).waitFor();
  });

  it('draws the field, the limiting interferers and the pattern', async () => {
    const page = await open('/station?id=demo-coast&view=field');
    await drawn(page, 'demo-coast field');
    expect(await page.getByRole('list', { name: 'Legend' }).innerText()).toContain('≥ 66 dB(µV/m)');
    await link(page, 'Interferers').click();
    await drawn(page, 'demo-coast limiter');
    expect(await page.getByRole('list', { name: 'Legend' }).innerText()).toContain('1. Made-up');
    await link(page, /^Station$/).click();
    await page.getByRole('img', { name: 'Antenna pattern' }).waitFor();
  });

  it('explains medium wave, in Slovenian', async () => {
    const page = await open('/?q=918', 'sl-SI');
    await link(page, /demo-medium-wave$/).click();
    await drawn(page, 'demo-medium-wave coverage');
    await page.locator('.map').click();
    expect(await page.getByRole('table', { name: 'Uporabna poljska jakost' }).innerText()).toMatch(/Abroad.*\d,\d %/s);
    await expectAccessible(page);
    await button(page, 'English').click();
    await page.getByRole('heading', { name: 'Ground wave, ITU-R P.368' }).waitFor();
    expect(await page.locator('html').getAttribute('lang')).toBe('en');
  });

  it('adds an interferer, sees the queue fill, determines anew and downloads the annex', async () => {
    const reviewer = await open('/station?id=demo-local');
    await determine(reviewer, '38100-1/2026');
    await link(reviewer, 'Review').click();
    await reviewer.getByText('No station departs from its legal area.').waitFor();

    const { latitude, longitude } = (await statusOf('demo-local')).record!.station as Position;
    const planner = await open('/what-if');
    await button(planner, 'Calculate').click();
    await planner.getByText('Required.').first().waitFor();
    const typed = {
      Name: HOSTILE,
      Frequency: '104,5',
      Latitude: latitude - 0.03,
      Longitude: longitude,
    };
    for (const [label, value] of Object.entries(typed)) await planner.getByLabel(label).first().fill(String(value));
    await button(planner, 'Calculate').click();
    const loss = await planner
      .getByRole('table', { name: 'Who would lose or gain' })
      .locator('.lost')
      .first()
      .innerText();
    await expectAccessible(planner);
    await expect(statusOf('new/č')).rejects.toMatchObject({ code: 'not-found' });
    await button(planner, 'Add to the register…').click();
    await planner.getByRole('form', { name: 'Add to the register' }).getByLabel('Identifier').fill('new/č');
    await planner.getByLabel('Reason').fill(HOSTILE);
    await button(planner, 'Add to the register').click();
    await planner.getByRole('heading', { name: HOSTILE }).waitFor();

    await link(reviewer, /Made-up Local.*Latest cause/).waitFor();
    await expectAccessible(reviewer);
    await link(reviewer, /Made-up Local.*Latest cause: new\/č/).click();
    await drawn(reviewer, 'demo-local change');
    expect(await figure(reviewer, 'Lost')).toBe(Number(loss.slice(1)));
    expect(await pixelsOf(reviewer, MAP_COLOURS.lost)).toBeGreaterThan(100);
    expect(await reviewer.locator('.timeline').innerText()).toContain(HOSTILE);
    expect(await reviewer.getByRole('table', { name: 'Interferers' }).innerText()).toContain(HOSTILE);
    for (const page of [planner, reviewer]) expect(await page.locator('main img').count()).toBe(0);

    await determine(reviewer, '38100-2/2026');
    expect((await statusOf('demo-local')).determination).toMatchObject({ legalBasis: '64. člen ZEKom-2' });
    const [annex] = await Promise.all([
      reviewer.waitForEvent('download'),
      button(reviewer, 'Download the annex').click(),
    ]);
    expect(annex.suggestedFilename()).toBe('demo-local-decision-38100-2-2026-annex.pdf');
    expect(readFileSync(await annex.path(), 'latin1')).toMatch(/^%PDF-.*%%EOF\s*$/s);

    await link(reviewer, 'History').click();
    await link(reviewer, '38100-1/2026').click();
    await reviewer.getByText('This is the area as determined by decision 38100-1/2026').waitFor();
    await button(reviewer, 'Verify').click();
    await reviewer.getByText('the area is the same').waitFor();
    await link(reviewer, 'Review').click();
    await reviewer.getByText('No station departs from its legal area.').waitFor();
  });

  it('scans for a frequency, and saves the change', async () => {
    const page = await open('/what-if?from=new%2F%C4%8D');
    await page.getByText('Find a frequency').click();
    await button(page, 'Scan the band').click();
    const best = page.getByRole('table', { name: 'Frequencies' }).getByRole('button').first();
    const mhz = parseFloat(await best.innerText());
    await best.click();
    await page.getByRole('table', { name: 'Who would lose or gain' }).locator('.gained').first().waitFor();
    await button(page, 'Save the change…').click();
    await page.getByLabel('Reason').fill('A free frequency');
    await button(page, 'Save the change').click();
    await link(page, 'History').click();
    expect(await page.locator('.timeline').innerText()).toContain(`Frequency: 104.5 MHz → ${mhz.toFixed(1)} MHz`);
  });

  it('says how many stations an ITU notice would revoke, and revokes them', async () => {
    const notice = '<NOTICE>\nt_notice_type=T01\nt_action=SUPPRESS\nt_trg_adm_ref_id=demo-south\n</NOTICE>\n';
    const page = await open('/import');
    await page
      .locator('[type=file]')
      .setInputFiles({ name: 'notice.txt', mimeType: 'text/plain', buffer: Buffer.from(notice) });
    expect(await figure(page, 'Revoked')).toBe(1);
    expect((await statusOf('demo-south')).evaluation).toBeDefined();
    await button(page, 'Import').click();
    await link(page, 'Go to the stations').click();
    await link(page, /^All$/).click();
    await page.getByRole('row', { name: /demo-south.*Revoked/ }).waitFor();
  });

  it('previews a merge field by field, and undoes it from the history', async () => {
    const page = await open('/import');
    const buffer = Buffer.from('id;imetnik;ime\ndemo-east;Radio Vzhod;\n');
    await page.locator('input[type=file]').setInputFiles({ name: 'holders.csv', mimeType: 'text/csv', buffer });
    await page.getByText('Name: the value is cleared.').waitFor();
    await button(page, 'Import').click();
    await page.getByText('The register is imported.').waitFor();
    expect((await statusOf('demo-east')).record!.station).toMatchObject({ name: 'demo-east', country: 'SI' });

    await page.goto(`${server.httpUrl}/station?id=demo-east&tab=history`);
    await button(page, 'Undo…').click();
    const form = page.getByRole('form', { name: 'Undo' });
    await form.getByLabel('Reason').fill('The wrong file');
    await button(page, 'Undo').click();
    await page.getByText('undoes entry').waitFor();
    expect((await statusOf('demo-east')).record!.station!.name).toBe('Made-up East');
  });

  it('reads a doubtful file with the options that its faults name', async () => {
    const page = await open('/import');
    const rows = [
      'id,frequency_mhz,lat,lon,erp_dbw,0,90,180,270',
      'a,98.9,46,15,30,30,27,20,27',
      'b,220.352,46,15,30,,,,',
    ];
    const buffer = Buffer.from([...rows, 'c,99.9,46,15,none,,,,'].join('\n'));
    await page.locator('input[type=file]').setInputFiles({ name: 'list.csv', mimeType: 'text/csv', buffer });
    const faults = await page.getByRole('table', { name: 'Faults' }).innerText();
    for (const flag of ['--fill antenna_height_m', '--pattern-unit dbw', '--skip-other-bands'])
      expect(faults).toContain(flag);

    await page.getByText('How to read the file').click();
    await page.getByLabel('Unit of the pattern').selectOption('dbw');
    await page.getByLabel('Rows of other bands').selectOption('Leave them out');
    await page.getByLabel('Values for missing columns').fill('antenna_height_m=40');
    await page.getByLabel('Ids to leave out').fill('c');
    await button(page, 'Apply').click();
    expect(await figure(page, 'New')).toBe(1);
  });

  it('says that it is loading, that nothing matches, and that a station does not exist', async () => {
    const page = await newPage();
    let release = () => {};
    const released = new Promise<void>((resolve) => (release = resolve));
    await page.route('**/api/stations?*', (route) => released.then(() => route.continue()));
    await page.goto(`${server.httpUrl}/?q=abroad`);
    await page.locator('.panel').getByText('Loading…').waitFor();
    release();
    await page.getByText('No station matches.').waitFor();
    await link(page, 'Include foreign').click();
    await link(page, /demo-abroad/).click();
    await page.getByText('This station has no coverage area.').waitFor();
    await page.goto(`${server.httpUrl}/station?id=nowhere`);
    expect(await page.getByRole('alert').innerText()).toMatch(/It was not found.*nowhere/s);
  });

  it('says when the server is lost, and recovers by itself', async () => {
    const page = await open('/');
    await drawn(page, 'sites');
    await server.stop();
    await page.getByText('The connection to the server is lost').waitFor();
    await link(page, /demo-east/).click();
    await page.getByText('The server does not answer.').waitFor();
    server = await serve();
    await drawn(page, 'demo-east coverage');
    expect(await page.getByRole('alert').count()).toBe(0);
  });
});
