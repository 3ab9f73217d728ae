import {
  OPENSSL,
  POSTGRES,
  createAuthority,
  describeWith,
  freePort,
  scratchFolder,
  startPostgres,
  startServing,
  tlsSettingsOf,
} from '@doseg/testing';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { CHROMIUM, button, link, useBrowser } from '../console/browser.fixture';
import { NGINX, startIngress } from './ingress.fixture';
import { CLIENT, startOidcProvider } from './oidc-provider.fixture';

const SERVICES = ['TERRAIN', 'PROPAGATION', 'INTERFERENCE', 'CONTOUR', 'REGISTRY', 'EVALUATOR'];

describeWith([NGINX, CHROMIUM, OPENSSL, POSTGRES], 'signing in behind the shipped Ingress', () => {
  const scratch = scratchFolder();
  const newPage = useBrowser();
  const certificate = createAuthority(scratch('certificates'))('doseg');
  let postgres;
  beforeAll(async () => void (postgres = await startPostgres()));
  afterAll(() => postgres?.stop());

  async function deploy({ http2, accessLength, refreshLength }) {
    const port = await freePort();
    const url = `https://127.0.0.1:${port}`;
    const provider = await startOidcProvider({ consoleUrl: url, accessLength, refreshLength });
    onTestFinished(provider.stop);
    const common = { ...tlsSettingsOf(certificate), DOSEG_OIDC_ISSUER: provider.url, DOSEG_OIDC_AUDIENCE: 'doseg' };
    const registry = await startServing(['registry'], { ...common, DOSEG_DATABASE_URL: postgres.url });
    onTestFinished(() => registry.stop('SIGKILL'));
    const serving = await startServing(['console'], {
      ...common,
      // Only the registry is asked for anything that matters here.
      ...Object.fromEntries(SERVICES.map((name) => [`DOSEG_${name}_ADDRESS`, registry.address])),
      DOSEG_CONSOLE_URL: url,
      DOSEG_CONSOLE_CLIENT_ID: CLIENT.id,
      DOSEG_CONSOLE_CLIENT_SECRET: CLIENT.secret,
      DOSEG_CONSOLE_SESSION_SECRET: 'a secret of at least 32 characters',
    });
    onTestFinished(() => serving.stop('SIGKILL'));
    const folder = scratch(String(port));
    onTestFinished(await startIngress({ folder, port, certificate, http2, upstream: serving.httpUrl }));
    return { url, provider, serving };
  }

  /** Asked by the page, so that the request goes as the browser sends it. */
  const statusOf = (page, method, path) =>
    page.evaluate(
      async ([method, path]) => (await fetch(path, { method, headers: { 'doseg-console': '1' } })).status,
      [method, path],
    );

  it.each([
    { http2: false, accessLength: 6000, refreshLength: 1500 },
    { http2: true, accessLength: 6000, refreshLength: 6000 },
  ])('signs in, reads, renews and signs out with %o', async (given) => {
    const { url, provider, serving } = await deploy(given);
    const page = await newPage(undefined, { ignoreHTTPSErrors: true });
    await page.goto(url);
    const [landing] = await Promise.all([page.waitForResponse('**/auth/callback*'), link(page, 'Sign in').click()]);
    expect([landing.status(), landing.headers().location]).toEqual([303, `${url}/`]);
    await page.waitForURL(`${url}/`);
    expect(await statusOf(page, 'GET', '/api/sites')).toBe(200);
    await button(page, 'Sign out').waitFor();
    expect(await statusOf(page, 'POST', '/auth/renew')).toBe(200);
    expect(await statusOf(page, 'GET', '/api/sites')).toBe(200);

    expect(provider.issued).toHaveLength(2);
    for (const [access, refresh] of provider.issued) {
      expect(access).toBeGreaterThanOrEqual(given.accessLength);
      expect(refresh).toBe(given.refreshLength);
    }
    expect(serving.log.some((line) => line.includes('large_client_header_buffers'))).toBe(given.http2);

    await button(page, 'Sign out').click();
    await link(page, 'Sign in').waitFor();
    expect(await statusOf(page, 'GET', '/api/sites')).toBe(401);
  });
});
