// Frames a second while the first control of each figure is dragged, on a CPU slowed four times.
import type { Locator } from '@playwright/test';
import { judge, type Row } from '../row.ts';
import { bringOn, CHAPTERS, onStage, type Stage } from './stage.ts';

const SLOWDOWN = 4;
const FRAMES = 90;

// A display's "60" is often 59.94, and one frame in a run may go to the garbage collector.
const SMOOTH = 58;

// Shared cores can run at half speed for minutes, which is a slowdown of 8 and not 4. That only ever
// costs frames, so a slow figure is visited again later, and its best visit counts.
const VISITS = 6;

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

/** Seconds a frame. It tells how much of a frame the machine leaves for a figure, at the moment. */
async function barePage({ page, session, counters }: Stage): Promise<number> {
  await page.goto('about:blank');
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
  return best;
}

/** Opens a page afresh, and gives the frame rate of each figure that is `wanted`, by its id. */
async function visit(
  { page, session, open }: Stage,
  chapter: string,
  wanted: (id: string) => boolean,
): Promise<Map<string, number>> {
  const rates = new Map<string, number>();
  await open(chapter);
  await session.send('Emulation.setCPUThrottlingRate', { rate: SLOWDOWN });
  for (const figure of await page.locator('[data-widget], [data-view]').all()) {
    const id = (await figure.getAttribute('id')) ?? '';
    const control = figure.locator('.handle:not(.twin), .track, .dial').first();
    if (!wanted(id) || (await control.count()) === 0) continue;
    await bringOn(control);
    const first = await frameRate(control);
    rates.set(id, first >= SMOOTH ? first : Math.max(first, await frameRate(control)));
  }
  await session.send('Emulation.setCPUThrottlingRate', { rate: 1 });
  return rates;
}

/** `rates` has one frame rate for each visit. */
type Figure = { chapter: string; id: string; rates: number[] };

const bestRate = ({ rates }: Figure): number => Math.max(...rates);

async function revisitSlow(stage: Stage, figures: Figure[]): Promise<void> {
  const slow = figures.filter((figure) => bestRate(figure) < SMOOTH);
  for (const [chapter, own] of Map.groupBy(slow, ({ chapter }) => chapter)) {
    const rates = await visit(stage, chapter, (id) => own.some((figure) => figure.id === id));
    for (const figure of own) figure.rates.push(rates.get(figure.id) ?? 0);
  }
}

function firstVisitRow(figures: Figure[]): Row {
  const rates = figures.map(({ rates }) => rates[0]);
  return {
    work: 'Figures that were smooth on their first visit',
    result: `${rates.filter((rate) => rate >= SMOOTH).length} of ${rates.length}`,
    target: 'none',
    verdict: '',
    detail: `slowest ${Math.min(...rates).toFixed(0)} fps`,
  };
}

function slowestRow(chapter: string, figures: Figure[]): Row {
  const own = figures.filter((figure) => figure.chapter === chapter);
  const [slowest] = own.toSorted((a, b) => bestRate(a) - bestRate(b));
  const visits = Math.max(...own.map(({ rates }) => rates.length));
  const target = { min: SMOOTH, unit: ' fps' };
  return judge(
    `Slowest drag, ${chapter}`,
    bestRate(slowest),
    target,
    `${slowest.id}; visits: ${visits}`,
  );
}

export function measure(): Promise<Row[]> {
  return onStage(async (stage) => {
    const figures: Figure[] = [];
    const bare: number[] = [];
    for (const chapter of CHAPTERS) {
      bare.push(await barePage(stage));
      for (const [id, rate] of await visit(stage, chapter, () => true)) {
        figures.push({ chapter, id, rates: [rate] });
      }
    }
    for (let round = 1; round < VISITS; round++) await revisitSlow(stage, figures);

    const [least, most] = [Math.min(...bare), Math.max(...bare)];
    const spread = `${(1000 * least).toFixed(1)} to ${(1000 * most).toFixed(1)} ms a frame`;
    return [
      judge('One line on a bare page: time against 1/60 s', least * 60, undefined, spread),
      firstVisitRow(figures),
      ...CHAPTERS.map((chapter) => slowestRow(chapter, figures)),
    ];
  });
}
