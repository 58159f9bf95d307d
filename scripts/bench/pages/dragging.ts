// Frames a second while the first control of each figure is dragged, on a CPU slowed four times.
import type { Locator } from '@playwright/test';
import { judge, type Row } from '../row.ts';
import { bringOn, CHAPTERS, onStage, type Stage } from './stage.ts';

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

/** Frame rates depend on the machine, so this tells how much of a frame it leaves for a figure. */
async function barePage({ page, session, counters }: Stage): Promise<Row> {
  await page.setContent('<svg width="512" height="300"><path fill="none" stroke="red" /></svg>');
  await session.send('Emulation.setCPUThrottlingRate', { rate: SLOWDOWN });
  let best = Infinity;
  for (let round = 0; round < 4; round++) {
    const before = await counters();
    await page.locator('path').evaluate(async (path, frames) => {
      for (let frame = 0; frame < frames; frame++) {
        const height = (x: number): number => Math.round(150 + 100 * Math.sin(x / 40 + frame / 9));
        path.setAttribute('d', `M${Array.from({ length: 512 }, (_, x) => [x, height(x)])}`);
        await new Promise(requestAnimationFrame);
      }
    }, FRAMES);
    best = Math.min(best, ((await counters()).TaskDuration - before.TaskDuration) / FRAMES);
  }
  await session.send('Emulation.setCPUThrottlingRate', { rate: 1 });
  const detail = `${(1000 * best).toFixed(1)} ms a frame`;
  return judge('One line on a bare page: time against 1/60 s', best * 60, undefined, detail);
}

export function measure(): Promise<Row[]> {
  return onStage(async (stage) => {
    const { page, session, open } = stage;
    const rows = [await barePage(stage)];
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
