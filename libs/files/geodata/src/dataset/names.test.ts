import { expect, it } from 'vitest';
import { openDataset } from './open-dataset';
import { box, point, smallWorld } from './small-world.fixture';

const { raster, vectors } = smallWorld();
const terrain = [await raster('flat.tif', () => 300)];
const open = (properties, more = {}) =>
  openDataset({ terrain, municipalities: vectors('m.json', [box(0, 0, 9, 9), properties]), ...more });

it.each([
  [{ OB_UIME: 'Prva' }, undefined, 'OB_UIME', 1],
  [{ SR_ID: 1, SR_UIME: 'Prva', SR_IME: 'PRVA' }, undefined, 'SR_UIME', 2],
  [{ name: 'First', label: 'Prva' }, 'LABEL', 'label', 2],
  [{ name: 'Prva' }, 'name', 'name', 1],
])('names a municipality with %j and the field %s', async (properties, nameField, source, version) => {
  expect(await open(properties, { nameField })).toMatchObject({
    municipalities: [{ name: 'Prva' }],
    notes: [expect.stringContaining(`names are read from "${source}".`)],
    manifest: { version },
  });
});

it('reads the file that lacks the named field as usual', async () => {
  const places = vectors('p.json', [point(1, 1), { label: 'Vas' }]);
  const dataset = await open({ name: 'Prva' }, { places, nameField: 'label' });
  expect([dataset.municipalities[0].name, (await dataset.outlines()).places[0].name]).toEqual(['Prva', 'Vas']);
});

it.each([
  [{ SR_UIME: 'Prva', UE_UIME: 'Druga' }, undefined, /"SR_UIME", "UE_UIME".*--name-field/],
  [{ name: 'Prva' }, 'lable', /"lable", which no file/],
])('does not guess at %j with the field %s', (properties, nameField, cause) =>
  expect(open(properties, { nameField })).rejects.toThrow(cause),
);
