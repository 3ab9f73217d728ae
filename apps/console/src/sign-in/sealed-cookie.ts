import { hkdfSync } from 'node:crypto';
import { Fault } from '@doseg/fault';
import type { Context } from 'hono';
import { getCookie, setCookie } from 'hono/cookie';
import { EncryptJWT, jwtDecrypt } from 'jose';

/** A browser keeps 4,096 bytes a cookie. */
const PART_LENGTH = 3800;
/** Node.js takes 16 KiB of headers in all, and so does the shipped Ingress. */
const MAX_LENGTH = 13_000;
const MOST_PARTS = Math.ceil(MAX_LENGTH / PART_LENGTH);

export interface CookieOptions {
  readonly name: string;
  readonly secret: string;
  readonly secure: boolean;
  readonly lifeSeconds: number;
}

/** State that the browser keeps but can neither read nor change, so that any replica can answer any request. */
export class SealedCookie<Content extends object> {
  readonly #key: Uint8Array;
  readonly #names: string[];

  constructor(private readonly options: CookieOptions) {
    const { name, secret, secure } = options;
    this.#key = new Uint8Array(hkdfSync('sha256', secret, '', name, 32));
    this.#names = Array.from({ length: MOST_PARTS }, (_, part) => `${secure ? '__Host-' : ''}${name}-${part}`);
  }

  /** Undefined when it is absent, expired or not ours. */
  async read(c: Context): Promise<Content | undefined> {
    const sealed = this.#names.map((name) => getCookie(c, name) ?? '').join('');
    const opened = await jwtDecrypt<{ content: Content }>(sealed, this.#key).catch(() => undefined);
    return opened?.payload.content;
  }

  /** Gives the length of what the browser will send back. */
  async write(c: Context, content: Content): Promise<number> {
    const sealed = await new EncryptJWT({ content })
      // Tokens are Base64 already, and would otherwise grow by another third.
      .setProtectedHeader({ alg: 'dir', enc: 'A256GCM', zip: 'DEF' })
      .setExpirationTime(`${this.options.lifeSeconds}s`)
      .encrypt(this.#key);
    if (sealed.length > MAX_LENGTH) {
      throw new Fault('precondition', "The provider's tokens are too long for cookies. Have it send fewer claims.");
    }
    this.#set(c, sealed);
    return sealed.length;
  }

  clear(c: Context): void {
    this.#set(c, '');
  }

  #set(c: Context, sealed: string): void {
    const { secure } = this.options;
    for (const [part, name] of this.#names.entries()) {
      const value = sealed.slice(part * PART_LENGTH, (part + 1) * PART_LENGTH);
      setCookie(c, name, value, { httpOnly: true, sameSite: 'Lax', secure, maxAge: value === '' ? 0 : undefined });
    }
  }
}
