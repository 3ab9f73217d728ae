import { readFileSync } from 'node:fs';
import { stationFromMessage } from '@doseg/api';
import { collect } from '@doseg/concurrency';
import { writeDemoData } from '@doseg/demo';
import { type RegistryClient, importStations, registryClients } from '@doseg/evaluation';
import { toGridPoint } from '@doseg/grid';
import { type Connection, connect } from '@doseg/grpc';
import { MAP_COLOURS } from '@doseg/map-style';
import { readRegister } from '@doseg/station-files';
import { type Serving, describeWith, scratchFolder, startServing } from '@doseg/testing';
import type { Page } from 'playwright-core';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { englishIn, expectWhollySlovenian } from '../../apps/console/browser/slovenian/english.fixture';
import { PAGE_PATHS } from '../../apps/console/src/page-paths';
import { CHROMIUM, button, drawn, expectAccessible, link, pixelsOf, useBrowser } from './browser.fixture';

const BASIS = '64. člen ZEKom-2';
const DECISIONS = `id;odločba;imetnik;velja do
demo-central;381-10/2020;Čebela;
demo-coast;381-9/2020;Cvet;
demo-east;381-11/2020;Dom;
demo-south;381-12/2020;Zarja;
demo-local;;Žarek;
`;
/** Common words of the English pages, and the names of values that a page might show as they are stored. Not flags. */
const ENGLISH =
  /(?<!-)\b(the|of|and|is|not|area|station|decision|holder|adopted|annulled|determined|console|unverified|source|\w+Id|undefined)\b/gi;

// Each step leaves the register as the next one needs it.
describeWith([CHROMIUM], 'moving in with the decisions that are in force, in Slovenian', () => {
  const scratch = scratchFolder();
  const newPage = useBrowser();
  let server: Serving;
  let connection: Connection;
  let registry: RegistryClient;

  beforeAll(async () => {
    const data = await writeDemoData(scratch('demo'), { scale: 0.05 });
    server = await startServing([...data.dataArguments, '--data', scratch('state')], { DOSEG_THREADS: '1' });
    connection = connect(server.address);
    ({ registry } = registryClients(connection));
    await importStations(registry, await readRegister(data.fmRegister));
    await collect(registry.awaitCurrent({ sequence: 0 }));
  });
  afterAll(() => {
    connection.close();
    return server.stop('SIGKILL');
  });

  const statusOf = async (stationId: string) => (await registry.getStation({ stationId })).status!;
  const listedIds = (page: Page) =>
    page.locator('.station-table:not([aria-busy=true]) tbody th .muted').allInnerTexts();
  const expectListed = (page: Page, ids: string[]) =>
    expect.poll(() => listedIds(page), { timeout: 60_000 }).toEqual(ids);

  async function open(path: string) {
    const page = await newPage('sl-SI');
    await page.goto(server.httpUrl + path);
    return page;
  }

  async function expectSound(page: Page) {
    await expectAccessible(page);
    await expectSlovenian(page);
  }

  /** With no English but what is folded away as a technical detail. */
  async function expectSlovenian(page: Page) {
    const texts = await page.locator('body').evaluate((body: HTMLElement) => {
      const copy = body.cloneNode(true) as HTMLElement;
      for (const english of copy.querySelectorAll('details > [lang=en], noscript')) english.remove();
      return [...copy.querySelectorAll('*')].flatMap((element) => [
        ...[...element.childNodes].map(({ nodeValue }) => nodeValue),
        ...['title', 'aria-label', 'placeholder'].map((name) => element.getAttribute(name)),
      ]);
    });
    const text = [...texts, await page.title()].join(' ');
    expect([...englishIn(text), ...(text.match(ENGLISH) ?? [])], page.url()).toEqual([]);
  }

  /** A square about the transmitter in D96/TM, on the edges of cells. The file does not say its system. */
  async function squaresFile(sidesKm: Record<string, number>, more: object[] = []) {
    const features = [];
    for (const [id, sideKm] of Object.entries(sidesKm)) {
      const site = toGridPoint((await statusOf(id)).record!.station as never);
      const [x, y] = [site.eastingM, site.northingM].map((metres) => 100 * Math.round(metres / 100) - 500 * sideKm);
      const ring = [
        [0, 0],
        [1, 0],
        [1, 1],
        [0, 1],
        [0, 0],
      ].map(([i, j]) => [x + 1000 * sideKm * i, y + 1000 * sideKm * j]);
      const properties = { oddajnik: id, spis: `stara-${sideKm}` };
      features.push({ type: 'Feature', properties, geometry: { type: 'Polygon', coordinates: [ring] } });
    }
    const others = more.map((properties) => ({ ...features[0], properties }));
    const buffer = Buffer.from(JSON.stringify({ type: 'FeatureCollection', features: [...features, ...others] }));
    return { name: 'območja.geojson', mimeType: 'application/geo+json', buffer };
  }

  it('counts the stations without a legal area, and merges their decisions', async () => {
    const page = await open('/queue');
    await page.getByText('Nobena postaja ne odstopa').waitFor();
    await link(page, 'Postaje brez določenega območja: 5').waitFor();
    await expectSound(page);

    await link(page, 'Uvoz').click();
    await page
      .locator('[type=file]')
      .setInputFiles({ name: 'a.csv', mimeType: 'text/csv', buffer: Buffer.from(DECISIONS) });
    await button(page, 'Uvozi').click();
    await page.getByText('Register je uvožen.').waitFor();
    await expectSound(page);
  });

  it('edits a decision, and sorts and filters the list and its map', async () => {
    const page = await open('/station?id=demo-east&tab=station');
    const soon = new Date(Date.now() + 40 * 86_400_000).toISOString().slice(0, 10);
    await button(page, 'Uredi odločbo …').click();
    await page.getByLabel('Program').fill('');
    await page.getByLabel('Velja do').fill('31. 2. 2040');
    await page.getByLabel('Razlog').fill('Podaljšanje');
    await button(page, 'Shrani').click();
    await page.getByText('Datum zapišite kot').waitFor();
    await expectSound(page);
    await page.getByLabel('Velja do').fill(soon.split('-').reverse().join('. '));
    await button(page, 'Shrani').click();
    await button(page, 'Uredi odločbo …').waitFor();
    const { decision } = (await statusOf('demo-east')).record!.station!;
    expect(decision).toEqual({ number: '381-11/2020', holder: 'Dom', validUntil: soon });

    await link(page, '← Postaje').click();
    await link(page, 'Imetnik').click();
    await expectListed(page, ['demo-coast', 'demo-central', 'demo-east', 'demo-south', 'demo-local']);
    await link(page, 'Imetnik').click();
    await page.reload();
    await expectListed(page, ['demo-local', 'demo-south', 'demo-east', 'demo-central', 'demo-coast']);
    await link(page, /^Vse$/).click();
    await page.getByRole('list', { name: 'Legenda' }).getByText('Tuja postaja').waitFor();
    await drawn(page, 'sites');
    await expectSound(page);

    const dotPixels = () => pixelsOf(page, [0x1d, 0x5f, 0x9e]);
    const ofAll = await dotPixels();
    await page.getByLabel('Potek odločbe').selectOption('3');
    await expectListed(page, ['demo-east']);
    await drawn(page, 'sites');
    await expect.poll(dotPixels, { timeout: 60_000 }).toBeLessThan(ofAll / 3);
    expect(await dotPixels()).toBeGreaterThan(0);
    await link(page, /demo-east/).click();
    await link(page, '← Postaje').click();
    await expectListed(page, ['demo-east']);
  });

  it('lists every fault of a file, adopts a sound one, and compares it', async () => {
    const page = await open('/adopted');
    await link(page, 'Prevzemi območja iz datoteke').click();
    const sidesKm = { 'demo-central': 20, 'demo-east': 2 };
    await page
      .locator('[type=file]')
      .setInputFiles(await squaresFile(sidesKm, [{ oddajnik: 'nikjer' }, { oddajnik: 'demo-abroad' }]));
    const faults = page.getByRole('list', { name: 'Napake' });
    await faults.getByText('ne navaja koordinatnega sistema').waitFor();
    await page.getByLabel('Koordinatni sistem').selectOption('3794');
    await faults.getByText('nikjer').waitFor();
    expect(await faults.innerText()).toContain('Postaja demo-abroad je tuja');
    expect(await button(page, 'Prevzemi').count()).toBe(0);
    await expectSound(page);

    await page.locator('[type=file]').setInputFiles(await squaresFile(sidesKm));
    await page.getByText('Območij za prevzem: 2.').waitFor();
    await page.getByLabel('Polje s številko odločbe').selectOption('spis');
    await page.getByRole('row', { name: /demo-east · stara-2 4,00 km²/ }).waitFor();
    expect((await statusOf('demo-east')).determination).toBeUndefined();
    await expectSound(page);
    await page.getByLabel('Pravna podlaga').fill(BASIS);
    await button(page, 'Prevzemi').click();
    await link(page, 'Primerjaj jih na karti').click();

    const adopted = await Promise.all(Object.keys(sidesKm).map(async (id) => (await statusOf(id)).determination!));
    expect(adopted[1]).toMatchObject({ adopted: true, decisionNumber: 'stara-2', legalBasis: BASIS });
    const differenceKm2 = ({ adoption }) => adoption.legalNotCovered.areaKm2 + adoption.coveredNotLegal.areaKm2;
    const [largest] = adopted.toSorted((a, b) => differenceKm2(b) - differenceKm2(a));
    await drawn(page, `${largest.evaluation!.stationId} comparison`);
    expect(await page.locator('.differences tbody tr').first().innerText()).toContain(largest.decisionNumber);
    await link(page, /demo-east · /).click();
    await drawn(page, 'demo-east comparison');
    expect(await pixelsOf(page, MAP_COLOURS.gained)).toBeGreaterThan(100);
    await expectSound(page);

    await link(page, 'Odpri postajo demo-east').click();
    await page.getByText('Doseg ga ni izračunal.').waitFor();
    await button(page, 'Preveri').click();
    await page.getByText('Poligoni so takšni, kot so bili prevzeti').waitFor();
    await drawn(page, 'demo-east coverage');
    await expectSound(page);
    expect(await pixelsOf(page, MAP_COLOURS.covered)).toBeGreaterThan(1000);
    await page.getByLabel('Prekrivnost').fill('0');
    await expect.poll(() => pixelsOf(page, MAP_COLOURS.covered), { timeout: 60_000 }).toBeLessThan(100);
  });

  it('determines a selection and then the rest, and lists those passed over', async () => {
    const page = await open('/');
    const passedOver = page.getByRole('table', { name: 'Izpuščene postaje' });
    async function determine(start: string) {
      await button(page, start).click();
      await page.getByLabel('Pravna podlaga').fill(BASIS);
      await expectSound(page);
      const [write] = await Promise.all([
        page.waitForRequest('**/api/determine-many'),
        button(page, 'Določi območja').click(),
      ]);
      const { stationIds, evaluationIds } = write.postDataJSON();
      expect(evaluationIds).toEqual([(await statusOf(stationIds[0])).evaluation.id]);
      await page.getByText('Določenih območij: 1.').waitFor();
    }
    for (const id of ['demo-coast', 'demo-east']) await page.getByLabel(`Izberi ${id}`).check();
    await determine('Določi izbrane (2)');
    expect(await passedOver.innerText()).toMatch(/demo-east\s+Območje že ima določeno/);
    expect((await statusOf('demo-coast')).determination).toMatchObject({
      decisionNumber: '381-9/2020',
      legalBasis: BASIS,
    });
    expect((await statusOf('demo-south')).determination).toBeUndefined();

    await button(page, 'Zapri').click();
    await determine('Določi vse brez območja (2)');
    expect(await passedOver.innerText()).toMatch(/demo-local\s+Nima številke odločbe/);
    await link(page, 'Za pregled').click();
    await link(page, 'Postaje brez določenega območja: 1').click();
    await expectListed(page, ['demo-local']);
  });

  it('annuls an adoption, determines under the number in the register, and downloads the annex', async () => {
    const page = await open('/station?id=demo-east');
    await button(page, 'Razveljavi določitev …').click();
    await page.getByLabel('Razlog').fill('Napačen poligon');
    await button(page, 'Razveljavi določitev').click();
    await page.getByText('Območje še ni določeno.').waitFor();

    await button(page, 'Določi območje …').click();
    expect(await page.getByLabel('Številka odločbe').inputValue()).toBe('381-11/2020');
    await page.getByLabel('Pravna podlaga').fill(BASIS);
    await button(page, 'Določi območje').click();
    const [annex] = await Promise.all([page.waitForEvent('download'), button(page, 'Prenesi prilogo').click()]);
    expect(readFileSync(await annex.path(), 'latin1')).toMatch(/^%PDF-.*%%EOF\s*$/s);

    await link(page, 'Zgodovina').click();
    expect(await page.getByRole('list', { name: 'Določitve območja' }).innerText()).toMatch(
      /381-11\/2020\s+Veljavno.*stara-2.*Prevzeto.*Razveljavljeno.*konzola \(nepreverjeno\)\s+Napačen poligon/s,
    );
    await expectSound(page);
    await link(page, 'stara-2').click();
    await drawn(page, 'demo-east coverage');
    await page.getByText('Razveljavljeno zaradi pomotnega vnosa').waitFor();
    expect(await button(page, 'Razveljavi določitev …').count()).toBe(0);
    await expectSound(page);
  });

  it('has no English on any page', async () => {
    const page = await open('/');
    const station = '/station?id=demo-central';
    for (const path of [
      ...PAGE_PATHS,
      station,
      `${station}&tab=station`,
      `${station}&tab=history`,
      '/station?id=demo-x',
    ]) {
      await page.goto(server.httpUrl + path);
      await page.locator('h1:visible, [role=alert]').first().waitFor();
      await expect.poll(() => page.locator('.loading').count(), { timeout: 60_000 }).toBe(0);
      await (path === '/what-if' || path === '/backup' ? expectSound(page) : expectSlovenian(page));
    }
    await page.getByText('Postaje demo-x ni. Ste morda mislili: demo-').waitFor();
  });

  it('shows faults in Slovenian, and folds away what is not its own', async () => {
    const page = await open('/import');
    const rows = 'id;frekvenca;širina;dolžina;erp_kw;višina antene;opomba\na;1089;46,1;x;-1;30;b\n';
    await page.locator('[type=file]').setInputFiles({ name: 'p.csv', mimeType: 'text/csv', buffer: Buffer.from(rows) });
    await page.getByText('p.csv, vrstica 2, "dolžina": "x" ni zemljepisna dolžina.').waitFor();
    await expectSound(page);

    await page.goto(`${server.httpUrl}/station?id=demo-east&tab=station`);
    await button(page, 'Uredi odločbo …').click();
    await page.getByLabel('Razlog').fill('Popravek');
    const answers = [
      { text: 'Postaja demo-east se je po branju spremenila', change: (body) => ({ ...body, etag: 'star' }) },
      {
        text: 'Postaja, izsevana moč: −1,5 je zunaj razpona',
        change: (body) => ({ ...body, station: { ...body.station, erpKw: -1.5 } }),
      },
    ];
    await page.getByLabel('Imetnik').fill('Drugi');
    for (const { text, change } of answers) {
      await page.route('**/api/station', (route) =>
        route.continue({ postData: change(route.request().postDataJSON()) }),
      );
      await button(page, 'Shrani').click();
      await page.getByText(text).waitFor();
      await expectSlovenian(page);
    }
    await page.route('**/api/station', (route) => route.abort());
    await button(page, 'Shrani').click();
    await page.getByText('Strežnik se ne odziva.').waitFor();
    const original = page.locator('[role=alert] [lang=en]');
    expect([await original.textContent(), await original.isVisible()]).toEqual(['Failed to fetch', false]);
    await expectSound(page);
  });

  it("has the Slovenian for the registry's refusals of writes", async () => {
    const { record, determination } = await statusOf('demo-east');
    const { etag } = record!;
    const own = { stationId: 'demo-east', reason: 'r', legalBasis: BASIS, decisionNumber: '1', evaluationId: 99_999 };
    const post = async (path, body, idempotencyKey = '') => {
      const init = { method: 'POST', headers: { 'doseg-console': '1' } };
      const answer = await fetch(`${server.httpUrl}/api/${path}`, {
        ...init,
        body: JSON.stringify({ ...own, idempotencyKey, ...body }),
      });
      return (await answer.json()).fault?.message;
    };
    const station = stationFromMessage(record!.station!, 'station');
    const refused = [
      await post('station', { station }),
      await post('station', { station, etag: 'star' }),
      await post('station', { station: { ...station, id: 'demo-x' }, etag }),
      await post('station', { station: { ...station, latitude: 95, name: '\n' }, etag }),
      await post('revoke', { etag, reason: 'x'.repeat(10_000) }),
      await post('determine', {}),
      await post('determine', { legalBasis: '' }),
      await post('determine', { stationId: 'demo-abroad' }),
      await post('annul', { determinationId: determination!.id + 99 }),
      await post('annul', { stationId: 'demo-abroad', determinationId: 1 }),
      await post('undo', { sequence: 99_999 }),
      await post('undo', { sequence: 1 }),
      await post('undo', { sequence: 2 }),
      await post('retry', {}),
    ];
    expect(await post('revoke', { etag }, 'ključ')).toBeUndefined();
    refused.push(
      await post('revoke', { etag, reason: 'drug' }, 'ključ'),
      await post('station', { station }),
      await post('station', { station, etag: (await statusOf('demo-east')).record!.etag }),
    );
    expect(refused).not.toContain(undefined);
    expectWhollySlovenian(refused);
  });
});
