// The built site in Chromium, with the browser's own counters.
import { chromium, type CDPSession, type Locator, type Page } from '@playwright/test';
import { readdirSync } from 'node:fs';
import { serveSite } from '../../../lib/cli/serve.ts';
import { build, buildIsCurrent } from '../../setup/build.js';
import { findChromium } from '../../setup/find.js';
import { ROOT } from '../../setup/run.js';

export type Stage = {
  page: Page;
  session: CDPSession;
  open(chapter: string): Promise<void>;
  counters(): Promise<Record<string, number>>;
};

/** The chapters and the workbench, or those that the environment variable CHAPTERS lists. */
export const CHAPTERS = process.env.CHAPTERS?.split(',') ?? [
  ...readdirSync('chapters').map((file) => file.replace('.mdx', '')),
  'workbench',
];

export async function onStage<Result>(work: (stage: Stage) => Promise<Result>): Promise<Result> {
  if (!buildIsCurrent(ROOT) && !build(ROOT, 'ignore')) throw new Error('The site does not build.');
  const { url, server } = await serveSite('dist/site', 0);
  const browser = await chromium.launch({ executablePath: findChromium() });
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 900 } });
    const session = await page.context().newCDPSession(page);
    // The thread's own time, which other work on the machine does not inflate.
    await session.send('Performance.enable', { timeDomain: 'threadTicks' });
    return await work({
      page,
      session,
      async open(chapter) {
        await page.goto(`${url}${chapter}/`, { waitUntil: 'networkidle' });
        await page.waitForSelector('html[data-ready]');
      },
      async counters() {
        const { metrics } = await session.send('Performance.getMetrics');
        return Object.fromEntries(metrics.map(({ name, value }) => [name, value]));
      },
    });
  } finally {
    await browser.close();
    server.close();
  }
}

/** Scrolls a control to the lower part of the window, where its figure is in view above it. */
export async function bringOn(control: Locator): Promise<void> {
  await control.evaluate(async (element) => {
    scrollBy(0, element.getBoundingClientRect().top - 650);
    for (let frame = 0; frame < 4; frame++) await new Promise(requestAnimationFrame);
  });
}

/** Presses the arrow keys on a slider, to and fro, with a frame after each `perFrame` presses. */
export function pressKeys(slider: Locator, count: number, perFrame = 1): Promise<void> {
  return slider.evaluate(
    async (element, [count, perFrame]) => {
      const [now, min, max] = ['now', 'min', 'max'].map((name) =>
        Number(element.getAttribute(`aria-value${name}`)),
      );
      const keys =
        max - now > now - min ? ['ArrowRight', 'ArrowLeft'] : ['ArrowLeft', 'ArrowRight'];
      for (let step = 0; step < count; step++) {
        const key = keys[Math.floor(step / 4) % 2];
        element.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
        if (step % perFrame === 0) await new Promise(requestAnimationFrame);
      }
      await new Promise(requestAnimationFrame);
    },
    [count, perFrame],
  );
}

/** Each number in the chapter once for each figure that it is in, and once for the prose. */
export async function slidersOf(page: Page): Promise<{ name: string; slider: Locator }[]> {
  const all = page.locator(
    ':is([data-widget], [data-view], [data-parameter]) [role=slider]:not(.handle)',
  );
  const names = await all.evaluateAll((sliders) =>
    sliders.map(
      (slider) =>
        `${slider.ariaLabel} in ${slider.closest('[data-widget], [data-view]')?.id ?? 'the prose'}`,
    ),
  );
  return names.flatMap((name, k) =>
    names.indexOf(name) === k ? [{ name, slider: all.nth(k) }] : [],
  );
}
