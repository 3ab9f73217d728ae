import { Context } from 'hono';
import { afterEach, expect, it, vi } from 'vitest';
import { SealedCookie } from './sealed-cookie';

const OPTIONS = { name: 'session', secret: 'x'.repeat(32), secure: true, lifeSeconds: 60 };
const cookie = new SealedCookie(OPTIONS);

const contextWith = (headers = {}) => new Context(new Request('https://localhost', { headers }));
const sentBack = (setCookies: string[]) =>
  contextWith({ cookie: setCookies.map((header) => header.split(';')[0]).join('; ') });

async function written(content: object) {
  const c = contextWith();
  await cookie.write(c, content);
  return c.res.headers.getSetCookie();
}

afterEach(() => void vi.useRealTimers());

it('carries a long token in cookies that a browser keeps', async () => {
  const content = { token: 'a'.repeat(8000) };
  const headers = await written(content);
  for (const header of headers) expect(header).toMatch(/^__Host-.{1,4000}; HttpOnly; Secure; SameSite=Lax$/);
  expect(await new SealedCookie(OPTIONS).read(sentBack(headers))).toEqual(content);
  await expect(written({ token: 'a'.repeat(9000) })).rejects.toThrow('too long');
});

it('opens nothing that is changed, sealed with another secret, or expired', async () => {
  const headers = await written({ token: 'a' });
  expect(await cookie.read(sentBack([headers[0].replace('..', '..A')]))).toBeUndefined();
  expect(await new SealedCookie({ ...OPTIONS, secret: 'y'.repeat(32) }).read(sentBack(headers))).toBeUndefined();
  vi.setSystemTime(Date.now() + 61_000);
  expect(await cookie.read(sentBack(headers))).toBeUndefined();
});
