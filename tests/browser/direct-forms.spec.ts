import { expect } from '@playwright/test';
import { test } from './site.ts';

async function openGraph(page) {
  await page.goto('/direct-forms/');
  await page.waitForSelector('html[data-ready]');
  const figure = page.locator('#figure-flow-graph');
  // Focus brings a figure to life at once, where scrolling to it takes a few frames.
  await figure.getByRole('button').first().focus();
  return figure;
}

/** Presses a button, and gives each value that the slider shows on its way to `target`. */
function valuesOnTheWay(figure, name, target) {
  return figure.evaluate(
    (body, [name, target]) =>
      new Promise((resolve) => {
        const seen = [];
        const slider = body.querySelector('[role=slider]');
        new MutationObserver(() => {
          seen.push(Number(slider.ariaValueNow));
          if (seen.at(-1) === target) resolve(seen);
        }).observe(slider, { attributeFilter: ['aria-valuenow'] });
        [...body.querySelectorAll('button')].find((button) => button.textContent === name).click();
      }),
    [name, target],
  );
}

test('the graph moves to Form II by stages, and its output stays the same', async ({ page }) => {
  const figure = await openGraph(page);
  await expect(figure.locator('.readout')).toContainText(/^Form I:.*0\.57 comes out/);
  const seen = await valuesOnTheWay(figure, 'Form II', 2);
  expect(seen.length).toBeGreaterThan(5);
  await expect(figure.locator('.readout')).toContainText(/^Form II:.*0\.57 comes out/);
  await expect(figure.getByRole('img')).toHaveAccessibleName('Flow graph: Form II');
});

test('with reduced motion it goes straight there', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  expect(await valuesOnTheWay(await openGraph(page), 'Form II', 2)).toEqual([2]);
});
