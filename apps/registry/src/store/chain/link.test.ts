import { expect, it } from 'vitest';
import { NO_HASH, hashOfLink } from './link';

it('hashes a link as the manual says', () => {
  const link = { sequence: 1, stationId: 'vrh-č', determinationId: null, sealed: true, parts: { entry: 'ab' } };
  // printf '["%064d",1,"vrh-č",null,true,{"entry":"ab"}]' 0 | sha256sum
  expect(hashOfLink(NO_HASH, link)).toBe('76a2dfc976f0d6e058d77c3fc463e158a2faa676297780ac43516845b9a61057');
});
