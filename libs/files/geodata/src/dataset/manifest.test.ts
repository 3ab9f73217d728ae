import { sha256 } from '@doseg/file-io';
import { expect, it } from 'vitest';
import { asVersion1, idOf, manifestOf } from './manifest';
import { smallWorld } from './small-world.fixture';

const { file } = smallWorld();

it('hashes exactly this text, since determinations record the id for good', async () => {
  const manifest = await manifestOf({
    terrain: [file('a.tif', 'heights')],
    territory: `${file('b.gpkg', 'shapes')}#c`,
  });
  const sources = [
    `{"role":"terrain","sha256":"${sha256('heights')}"}`,
    `{"layer":"c","role":"territory","sha256":"${sha256('shapes')}"}`,
  ];
  expect(idOf(asVersion1(manifest))).toBe(
    sha256(`{"censusSquareM":1000,"coastline":"world-atlas 2.0.2 land-10m","sources":[${sources}],"version":1}`),
  );
});

it('hashes the choices too, in version 2', async () => {
  const manifest = await manifestOf({
    terrain: [file('a.tif', 'heights')],
    overrideCrs: [{ file: 'a.tif', epsg: 3912 }],
    populationField: 'T',
    populationWhere: ['year=2021'],
  });
  const rules = '"censusSquareM":1000,"coastline":"world-atlas 2.0.2 land-10m"';
  const choices = '"populationField":"T","populationWhere":["year=2021"]';
  const source = `{"epsg":3912,"role":"terrain","sha256":"${sha256('heights')}"}`;
  expect(idOf(manifest)).toBe(sha256(`{${rules},${choices},"sources":[${source}],"version":2}`));
});
