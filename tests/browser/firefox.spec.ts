import { expect, firefox, test } from '@playwright/test';
import { findFirefox } from '../../scripts/setup/find.js';
import { dragBy, inline, open, typeInto } from './site.ts';

test('the main path works in Firefox', async ({ baseURL }) => {
  // This channel drives the system's own Firefox, over WebDriver BiDi.
  const browser = await firefox.launch({ channel: 'moz-firefox', executablePath: findFirefox() });
  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error));
  try {
    await open(page, `${baseURL}z-plane/?v=1&zeroRadius=1`);
    await expect(inline(page, 'zeroRadius')).toHaveText('1.00');

    const pole = page.locator('#figure-playground').getByRole('slider', { name: 'pole pair' });
    await dragBy(pole, 40, -40);
    await expect(page.locator('#figure-playground')).toContainText('Unstable');
    await page.screenshot({ path: '/tmp/shots/ff.png' });

    await typeInto(inline(page, 'probe'), '12k');
    await expect(page.locator('.katex-html [data-value=omega]')).toHaveText('1.5708');
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
  }
});
