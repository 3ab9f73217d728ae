import { readFileSync } from 'node:fs';
import { doseg, scratchFolder } from '@doseg/testing';
import { expect, it } from 'vitest';

const path = scratchFolder();

it('computes stations that interfere, says that it is all made up, and where the maps are', async () => {
  const { status, stdout, stderr } = await doseg(['demo', '--out', path('a demo')]);
  expect(status).toBe(0);
  expect(stderr).toContain('The relief is synthetic');
  expect(stderr).toContain(`--out '${path('a demo')}'`);
  const maps = stdout.match(/(?<=^ {2}).*map\.png$/gm);
  expect(maps.length).toBeGreaterThanOrEqual(3);
  for (const map of maps) {
    expect(readFileSync(map).toString('latin1', 1, 4)).toBe('PNG');
    const summary = JSON.parse(readFileSync(map.replace('map.png', 'summary.json'), 'utf8'));
    expect(summary.dataset.synthetic).toBe(true);
    expect(Math.min(summary.areaKm2, summary.interferedKm2, summary.population)).toBeGreaterThan(100);
  }
});
