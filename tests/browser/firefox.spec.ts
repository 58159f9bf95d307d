import { expect, test } from '@playwright/test';
// Playwright needs its own patched Firefox. Puppeteer drives the system's.
import { launch } from 'puppeteer-core';
import { findFirefox } from '../../scripts/setup/find.js';

test('the main path works in Firefox', async ({ baseURL }) => {
  await using browser = await launch({
    browser: 'firefox',
    executablePath: findFirefox(),
    timeout: 0,
    defaultViewport: { width: 1280, height: 900 },
  });
  const page = await browser.newPage();
  page.setDefaultTimeout(0);
  const errors = [];
  page.on('pageerror', (error) => errors.push(error));
  const text = (selector) =>
    expect.poll(() => page.$eval(selector, (element) => element.textContent));

  await page.goto(`${baseURL}z-plane/?v=1&zeroRadius=1`);
  await page.waitForSelector('html[data-ready]');
  await text('#figure-playground .readout').toContain('radius 1.00');

  const pole = await (await page.$('#figure-playground [aria-label="pole pair"]')).clickablePoint();
  await page.mouse.move(pole.x, pole.y);
  await page.mouse.down();
  await page.mouse.move(pole.x + 30, pole.y - 30, { steps: 4 });
  await page.mouse.up();
  await text('#figure-playground .readout').toContain('outside the circle');

  await page.click('[data-parameter=probe] [role=slider]');
  await page.keyboard.type('12k\n');
  await text('.katex-html [data-value=omega]').toBe('1.5708');

  await page.click('#cell-ruler [data-do=edit]');
  await page.waitForSelector('#cell-ruler .cm-focused');
  await page.keyboard.type('\nmissing;');
  await page.click('#cell-ruler [data-do=run]');
  await text('#cell-ruler .cell-output').toMatch(/library:.*Line 15: ReferenceError/);

  await page.goto(`${baseURL}workbench/`);
  await page.waitForSelector('html[data-ready]');
  await page.evaluate(() => (location.hash = 'v=1&rate=48000&band=notch,frequency:50,q:9&end=1'));
  await text('[data-view=inspector]').toMatch(/50(\.0)?\sHz/);
  expect(errors).toEqual([]);
});
