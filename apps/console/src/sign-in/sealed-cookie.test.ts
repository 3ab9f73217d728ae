import { hkdfSync, randomBytes } from 'node:crypto';
import { Context } from 'hono';
import { EncryptJWT } from 'jose';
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

const randomToken = (length: number) => randomBytes((length * 3) / 4).toString('base64url');

afterEach(() => void vi.useRealTimers());

it('carries a long token in cookies that a browser keeps', async () => {
  const content = { token: randomToken(12_000) };
  const headers = await written(content);
  for (const header of headers) expect(header).toMatch(/^__Host-.{1,4000}; HttpOnly; Secure; SameSite=Lax$/);
  expect(await new SealedCookie(OPTIONS).read(sentBack(headers))).toEqual(content);
  await expect(written({ token: randomToken(13_000) })).rejects.toThrow('too long');
});

it('opens a cookie that is not compressed, so that an upgrade signs nobody out', async () => {
  const key = new Uint8Array(hkdfSync('sha256', OPTIONS.secret, '', OPTIONS.name, 32));
  const sealed = await new EncryptJWT({ content: { token: 'a' } })
    .setProtectedHeader({ alg: 'dir', enc: 'A256GCM' })
    .encrypt(key);
  expect(await cookie.read(sentBack([`__Host-session-0=${sealed}`]))).toEqual({ token: 'a' });
});

it('opens nothing that is changed, sealed with another secret, or expired', async () => {
  const headers = await written({ token: 'a' });
  expect(await cookie.read(sentBack([headers[0].replace('..', '..A')]))).toBeUndefined();
  expect(await new SealedCookie({ ...OPTIONS, secret: 'y'.repeat(32) }).read(sentBack(headers))).toBeUndefined();
  vi.setSystemTime(Date.now() + 61_000);
  expect(await cookie.read(sentBack(headers))).toBeUndefined();
});
