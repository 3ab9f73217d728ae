import { AxeBuilder } from '@axe-core/playwright';
import { findProgram, program } from '@doseg/testing';
import { type Browser, type BrowserContextOptions, type Locator, type Page, chromium } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';

export const CHROMIUM = program('chromium');

const PATIENCE_MS = 90_000;

/** One Chromium for a suite. A script error or a breach of the content security policy fails the test that caused it. */
export function useBrowser(): (locale?: string, options?: BrowserContextOptions) => Promise<Page> {
  let browser: Browser;
  const faults: string[] = [];
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: findProgram('chromium'), args: ['--disable-gpu'] });
  });
  afterEach(async () => {
    for (const context of browser.contexts()) await context.close();
    expect(faults.splice(0)).toEqual([]);
  });
  afterAll(() => browser.close());
  return async (locale = 'en-GB', options = {}) => {
    const page = await browser.newPage({
      locale,
      viewport: { width: 1024, height: 700 },
      reducedMotion: 'reduce',
      ...options,
    });
    page.setDefaultTimeout(PATIENCE_MS);
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('dialog', (dialog) => faults.push(`A script opened a dialog: ${dialog.message()}`));
    page.on('console', (message) => {
      if (message.text().includes('Content Security Policy')) faults.push(message.text());
    });
    return page;
  };
}

/** Fails on what axe finds serious or critical in the page as it stands. */
export async function expectAccessible(page: Page): Promise<void> {
  // Legacy mode spares a second page for each check. It only leaves out frames of other origins, and there are none.
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ resultTypes: ['violations'] })
    .analyze();
  const findings = violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html}\n${failureSummary}`));
  expect(findings, page.url()).toEqual([]);
}

/** Waits until the map has drawn the scene of that name. */
export function drawn(page: Page, name: string): Promise<void> {
  return page.locator(`.map[data-drawn="${name}"]`).waitFor();
}

export function button(page: Page, name: string): Locator {
  return page.getByRole('button', { name, exact: true });
}

export function link(page: Page, name: string | RegExp): Locator {
  return page.getByRole('link', { name }).first();
}

/** The number under a label, such as "Covered area". */
export async function figure(page: Page, label: string): Promise<number> {
  const box = page.locator('.figure', { has: page.locator(`dt:text-is("${label}")`) });
  return parseFloat((await box.locator('.value').innerText()).replaceAll(',', '').replace('−', '-'));
}

/** How many pixels of the map's canvases have this colour, give or take the relief's shade. */
export function pixelsOf(page: Page, colour: readonly number[]): Promise<number> {
  return page.locator('.map canvas').evaluateAll((canvases: HTMLCanvasElement[], [red, green, blue]) => {
    let count = 0;
    for (const canvas of canvases) {
      const { data } = canvas.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height);
      for (let i = 0; i < data.length; i += 4) {
        if (Math.hypot(data[i] - red, data[i + 1] - green, data[i + 2] - blue) < 30) count++;
      }
    }
    return count;
  }, colour);
}
