import { expect, type Page } from '@playwright/test';
import { centreOf, open, readThrough, test } from './site.ts';

/** Drags the first slider of a chapter's third figure, and keeps hold of it. */
async function startDrag(page: Page, steps: number) {
  const figure = page.locator('[data-widget]:has(.track):has(.readout)').nth(2);
  const { x, y } = await centreOf(figure.locator('.track').first());
  const place = () => figure.evaluate((it) => [it.getBoundingClientRect().top, scrollY]);
  const before = await place();
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 40, y, { steps });
  return { figure, place, before };
}

test.beforeEach(async ({ page }) => {
  await open(page, 'z-plane/');
  await readThrough(page);
});

test('a drag skips distant blocks without moving the page, and then brings them back', async ({
  page,
}) => {
  const { place, before } = await startDrag(page, 5);
  await expect(page.locator('.skipped')).not.toHaveCount(0);
  expect(await place()).toEqual(before);
  await page.mouse.up();
  await expect(page.locator('.skipped, [style*=block-size]')).toHaveCount(0);
});

test('a figure that needs more room in the middle of a drag gets it', async ({ page }) => {
  const { figure } = await startDrag(page, 5);
  const heights = () =>
    figure.evaluate((body) => [body.offsetHeight, body.closest('figure').offsetHeight]);
  const [body, whole] = await heights();
  await figure.evaluate((it) => (it.style.height = `${it.offsetHeight + 100}px`));
  await expect.poll(async () => (await heights())[1]).toBeGreaterThan(whole + 98);
  expect((await heights())[0]).toBe(body + 100);
});

test('scrolling in the middle of a drag meets no blank block', async ({ page }) => {
  await startDrag(page, 5);
  await expect(page.locator('.skipped')).not.toHaveCount(0);
  await page.evaluate(() => scrollBy(0, 900));
  await expect(page.locator('.skipped')).toHaveCount(0);
});

test('on a slow machine, the words catch up while the pointer is still down', async ({ page }) => {
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setCPUThrottlingRate', { rate: 8 });
  const { figure } = await startDrag(page, 20);
  await session.send('Emulation.setCPUThrottlingRate', { rate: 1 });

  // The same drag, let go on a second page, shows what this one should say.
  const fresh = await page.context().newPage();
  await open(fresh, 'z-plane/');
  await readThrough(fresh);
  const twin = await startDrag(fresh, 1);
  await fresh.mouse.up();
  await fresh.waitForURL(/\?v=/);
  await expect(async () => {
    expect(await figure.textContent()).toBe(await twin.figure.textContent());
  }).toPass();

  expect(page.url()).not.toContain('?');
  await page.mouse.up();
  await expect(page).toHaveURL(fresh.url());
});

test('a slider whose label needs another line in the middle of a drag gets it', async ({
  page,
}) => {
  const { figure } = await startDrag(page, 5);
  const slider = figure.locator('.slider').first();
  const before = await slider.boundingBox();
  await slider.locator('.control-label').evaluate((it) => it.append(' and so on'.repeat(20)));
  await expect.poll(async () => (await slider.boundingBox()).height).toBeGreaterThan(before.height);
});

test('a slider’s number keeps its place, and grows only for a longer one that is typed', async ({
  page,
}) => {
  const number = page.locator('#figure-turning .slider').getByLabel('test frequency');
  const widths = () =>
    number.evaluate((box) => {
      const text = new Range();
      text.selectNodeContents(document.createTreeWalker(box, NodeFilter.SHOW_TEXT).nextNode());
      return { box: box.getBoundingClientRect().width, text: text.getBoundingClientRect().width };
    });
  const { box } = await widths();
  for (const [key, text] of Object.entries({ Home: '0 Hz', End: '24 kHz' })) {
    await number.press(key);
    await expect(number).toHaveText(text);
    expect((await widths()).box).toBe(box);
  }
  await number.press('Enter');
  await page.getByRole('textbox', { name: 'test frequency' }).fill('12345.67');
  await page.keyboard.press('Enter');
  await expect(number).toHaveText('12.34567 kHz');
  const grown = await widths();
  expect(grown.text).toBeGreaterThan(box);
  expect(grown.box).toBeGreaterThan(grown.text);
});
