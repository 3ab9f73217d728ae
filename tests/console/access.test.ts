import { once } from 'node:events';
import { createServer, get } from 'node:http';
import type { AddressInfo } from 'node:net';
import { writeDemoData } from '@doseg/demo';
import {
  OPENSSL,
  type Serving,
  createAuthority,
  describeWith,
  freePort,
  scratchFolder,
  startServing,
  tlsSettingsOf,
} from '@doseg/testing';
import type { Page } from 'playwright-core';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { CHROMIUM, button, drawn, expectAccessible, link, useBrowser } from './browser.fixture';
import { CLIENT, startProvider } from './provider.fixture';
import { WMTS_LAYER, wmtsListener } from './wmts.fixture';

const SERVICES = ['terrain', 'propagation', 'interference', 'contour', 'registry', 'evaluator'];
const OWN = { 'doseg-console': '1' };
const DECISION = { stationId: 'demo-local', evaluationId: 1, decisionNumber: '1', legalBasis: '1', idempotencyKey: '' };

describeWith([CHROMIUM, OPENSSL], 'the console with sign-in', () => {
  const scratch = scratchFolder();
  const newPage = useBrowser();
  const tilesAsked: string[] = [];
  const otherSite = createServer(wmtsListener(tilesAsked));
  let otherUrl: string;
  let provider: Awaited<ReturnType<typeof startProvider>>;
  let services: Serving;
  let server: Serving;
  let register: string;

  beforeAll(async () => {
    const data = await writeDemoData(scratch('demo'), { scale: 0.05 });
    register = data.fmRegister;
    provider = await startProvider();
    await once(otherSite.listen(0, '127.0.0.1'), 'listening');
    otherUrl = `http://127.0.0.1:${(otherSite.address() as AddressInfo).port}`;
    const port = await freePort();
    const issue = createAuthority(scratch('certificates'));
    const common = { DOSEG_THREADS: '1', DOSEG_OIDC_ISSUER: provider.url, DOSEG_OIDC_AUDIENCE: 'doseg' };
    services = await startServing([...SERVICES, ...data.dataArguments, '--data', scratch('state')], {
      ...common,
      ...tlsSettingsOf(issue('services')),
    });
    // As in a cluster, it runs apart, with a certificate that gives it no role.
    server = await startServing(['console', '--http-port', String(port)], {
      ...common,
      ...tlsSettingsOf(issue('console')),
      ...Object.fromEntries(SERVICES.map((name) => [`DOSEG_${name.toUpperCase()}_ADDRESS`, services.address])),
      DOSEG_CONSOLE_URL: `http://127.0.0.1:${port}`,
      DOSEG_CONSOLE_CLIENT_ID: CLIENT.id,
      DOSEG_CONSOLE_CLIENT_SECRET: CLIENT.secret,
      DOSEG_CONSOLE_SESSION_SECRET: 'a secret of at least 32 characters',
      DOSEG_CONSOLE_WMTS_URL: `${otherUrl}/capabilities.xml`,
      DOSEG_CONSOLE_WMTS_LAYER: WMTS_LAYER,
    });
  });
  afterAll(async () => {
    await Promise.all([server.stop('SIGKILL'), services.stop('SIGKILL')]);
    provider.stop();
    otherSite.close().closeAllConnections();
  });

  async function signIn(roles: string[], path = '/', claims = {}) {
    provider.user = { roles, preferred_username: `test-${roles[0]}`, ...claims };
    const page = await newPage();
    await page.goto(server.httpUrl + path);
    await link(page, 'Sign in').click();
    await button(page, 'Sign out').waitFor();
    return page;
  }

  const read = (page: Page, path: string) => page.request.get(server.httpUrl + path, { headers: OWN });
  const post = (page: Page, path: string, data: object, headers: Record<string, string> = OWN) =>
    page.request.post(server.httpUrl + path, { data, headers });

  it('gives a stranger the page, under a strict policy, and no data', async () => {
    const policy = (await fetch(server.httpUrl)).headers.get('content-security-policy');
    expect(policy).toMatch(/default-src 'none'; script-src 'self'; style-src 'self';.*frame-ancestors 'none'/);
    for (const path of ['/api/sites', '/api/dataset', '/api/events']) {
      expect((await fetch(server.httpUrl + path, { headers: OWN })).status).toBe(401);
    }
  });

  it('answers to no host name but its own', async () => {
    const [response] = await once(get(server.httpUrl, { headers: { host: 'elsewhere.invalid' } }), 'response');
    expect(response.resume().statusCode).toBe(403);
  });

  it('returns an editor to the view asked for, and records their name', async () => {
    const page = await signIn(['editor'], '/import', { groups: 'long '.repeat(700) });
    await page.locator('[type=file]').setInputFiles(register);
    await button(page, 'Import').click();
    await page.getByText('The register is imported.').waitFor();
    await page.goto(`${server.httpUrl}/station?id=demo-local&tab=history`);
    expect(await page.locator('.timeline').innerText()).toContain('test-editor');
    expect(await page.evaluate(() => document.cookie)).toBe('');
    expect((await post(page, '/api/determine', DECISION)).status()).toBe(403);
    for (const path of ['/api/adopt', '/api/determine-many/trial'])
      expect((await post(page, path, {})).status()).toBe(403);
    expect((await post(page, '/api/annul', { ...DECISION, determinationId: 1, reason: 'A slip' })).status()).toBe(403);

    const tooLarge = await post(page, '/api/import?name=a.csv', Buffer.alloc(33 << 20));
    expect(await tooLarge.text()).toContain('larger than 32 MiB');

    await button(page, 'Sign out').click();
    await link(page, 'Sign in').waitFor();
    expect(await page.context().cookies()).toEqual([]);
    await expectAccessible(page);
  });

  it('lets a reader look, also at a WMTS background, and change nothing', async () => {
    const page = await signIn(['reader'], '/station?id=demo-local&view=field');
    await drawn(page, 'demo-local field');
    const { id } = await (await read(page, '/api/dataset')).json();
    expect((await read(page, `/api/relief?dataset=${id}&level=0&column=0&row=0`)).status()).toBe(200);
    expect(await button(page, 'Determine…').or(link(page, 'Import')).count()).toBe(0);
    expect((await post(page, '/api/import?name=a.csv', {})).status()).toBe(403);
    expect((await post(page, '/api/retry', { stationId: 'demo-local' })).status()).toBe(403);
    await Promise.all([page.waitForResponse('**/tiles/**'), button(page, 'Background map').click()]);
    expect(tilesAsked).toContain('/tiles/0/0/0.svg');
  });

  it('tells somebody without a role so', async () => {
    const page = await signIn([]);
    expect(await page.getByRole('alert').innerText()).toContain('no role');
    expect((await read(page, '/api/dataset')).status()).toBe(403);
  });

  it("refuses another site's form, although the browser sends the session's cookie with it", async () => {
    const page = await signIn(['determiner']);
    expect((await post(page, '/api/determine', DECISION, {})).status()).toBe(403);
    await page.goto(`${otherUrl}/page`);
    await page.setContent(`<form method="post" action="${server.httpUrl}/auth/sign-out"><button>Send</button></form>`);
    const [answer] = await Promise.all([page.waitForResponse('**/auth/sign-out'), button(page, 'Send').click()]);
    expect(await answer.request().headerValue('cookie')).toContain('doseg-session');
    expect(answer.status()).toBe(403);
  });

  it('accepts no answer to a sign-in that it did not begin, and returns to no other site', async () => {
    const page = await newPage();
    await page.goto(`${server.httpUrl}/auth/callback?code=1&state=1`);
    await page.getByText('Signing in did not succeed.').waitFor();
    await page.goto(`${server.httpUrl}/auth/sign-in?return=${otherUrl.replace('http:', '')}`);
    expect(new URL(page.url()).origin).toBe(server.httpUrl);
  });

  it('renews an expired token unseen, until the provider ends the session', async () => {
    // The services allow half a minute for clocks that differ, so such a token lasts 8 s.
    provider.tokenSeconds = -22;
    const page = await signIn(['reader']);
    await expect.poll(() => provider.renewals, { timeout: 60_000 }).toBeGreaterThan(0);
    await link(page, /demo-east/).click();
    await drawn(page, 'demo-east coverage');
    provider.endSessions();
    await page.getByText('Your session has ended.').waitFor();
  });
});
