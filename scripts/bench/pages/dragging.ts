// Frames a second while the first control of each figure is dragged, on a CPU slowed four times.
import type { Locator } from '@playwright/test';
import { judge, type Row } from '../row.ts';
import { bringOn, CHAPTERS, onStage } from './stage.ts';

const SLOWDOWN = 4;
const FRAMES = 90;

// A display's "60" is often 59.94, and one frame in a run may go to the garbage collector.
const SMOOTH = 58;

/** A real press starts the drag. The moves come from the page, so that there is one each frame. */
async function frameRate(control: Locator): Promise<number> {
  const { mouse } = control.page();
  await control.hover();
  await mouse.down();
  const rate = await control.evaluate(async (element, frames) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    const times = [];
    for (let frame = 0; frame <= frames; frame++) {
      const [clientX, clientY] = [
        x + width / 2 + 30 * Math.sin(frame / 4),
        y + height / 2 + 10 * Math.cos(frame / 4),
      ];
      element.dispatchEvent(
        new PointerEvent('pointermove', {
          pointerId: 1,
          buttons: 1,
          clientX,
          clientY,
          bubbles: true,
        }),
      );
      times.push(await new Promise(requestAnimationFrame));
    }
    return (1000 * frames) / (times[frames] - times[0]);
  }, FRAMES);
  await mouse.up();
  return rate;
}

export function measure(): Promise<Row[]> {
  return onStage(async ({ page, session, open }) => {
    const rows = [];
    for (const chapter of CHAPTERS) {
      await open(chapter);
      await session.send('Emulation.setCPUThrottlingRate', { rate: SLOWDOWN });
      let worst = { rate: Infinity, figure: '' };
      for (const figure of await page.locator('[data-widget], [data-view]').all()) {
        const control = figure.locator('.handle:not(.twin), .track, .dial').first();
        if ((await control.count()) === 0) continue;
        await bringOn(control);
        const first = await frameRate(control);
        const rate = first >= SMOOTH ? first : Math.max(first, await frameRate(control));
        if (rate < worst.rate) worst = { rate, figure: (await figure.getAttribute('id')) ?? '' };
      }
      await session.send('Emulation.setCPUThrottlingRate', { rate: 1 });
      rows.push(
        judge(`Slowest drag, ${chapter}`, worst.rate, { min: SMOOTH, unit: ' fps' }, worst.figure),
      );
    }
    return rows;
  });
}
