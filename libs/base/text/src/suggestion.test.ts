import { expect, it } from 'vitest';
import { suggestion } from './suggestion';

const known = ['si-krvavec-91800', 'si-krvavec-98900', 'si-plesivec-98900'];

it.each([
  ['Plešivec', ' Did you mean si-plesivec-98900?'],
  ['krvavec', ' Did you mean si-krvavec-91800, si-krvavec-98900?'],
  ['krvavec 98900', ' Did you mean si-krvavec-98900?'],
  ['si-nanos', ''],
])('answers %j with %j', (id, sentence) => {
  expect(suggestion(id, known)).toBe(sentence);
});
