// Retakes public/preview.png, the picture in the README and in previews of shared links.
import { chromium } from '@playwright/test';
import { serveSite } from '../lib/cli/serve.ts';
import { findChromium } from './setup/find.js';

const { url, server } = await serveSite('dist/site', 0);
const browser = await chromium.launch({ executablePath: findChromium() });
const page = await browser.newPage({
  viewport: { width: 1200, height: 630 },
  deviceScaleFactor: 1.5,
});
await page.goto(url);
await page.waitForSelector('html[data-ready]');
await page.addStyleTag({ content: '.home > h2 { visibility: hidden }' });
await page.screenshot({ path: 'public/preview.png' });
await browser.close();
server.close();
