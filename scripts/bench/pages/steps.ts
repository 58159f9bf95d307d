// What one step of each parameter costs, against redrawing one line with Observable Plot.
import type * as ObservablePlot from '@observablehq/plot';
import { race, type Contender } from '../race.ts';
import { judge, type Row } from '../row.ts';
import { bringOn, CHAPTERS, onStage, pressKeys, slidersOf, type Stage } from './stage.ts';

declare const Plot: typeof ObservablePlot;

const STEPS = 24;

const ROUNDS = 6;

/** One round's milliseconds of script, style and layout, for each step. */
function costOf({ counters }: Stage, run: () => Promise<void>): Contender {
  const busy = async (): Promise<number> => {
    const { ScriptDuration, RecalcStyleDuration, LayoutDuration } = await counters();
    return ScriptDuration + RecalcStyleDuration + LayoutDuration;
  };
  return async () => {
    const before = await busy();
    await run();
    return (1000 * ((await busy()) - before)) / STEPS;
  };
}

async function plainRedraw(stage: Stage): Promise<Contender> {
  const { page } = stage;
  await page.goto('about:blank');
  await page.addScriptTag({ path: 'node_modules/d3/dist/d3.min.js' });
  await page.addScriptTag({ path: 'node_modules/@observablehq/plot/dist/plot.umd.min.js' });
  return costOf(stage, () =>
    page.evaluate(async (steps) => {
      for (let step = 0; step < steps; step++) {
        await new Promise<void>((done) =>
          requestAnimationFrame(() => {
            const points = Array.from({ length: 512 }, (_, k) => [
              20 * 1000 ** (k / 511),
              Math.sin(k / 40 + step),
            ]);
            document.body.replaceChildren(
              Plot.plot({ x: { type: 'log' }, grid: true, marks: [Plot.line(points)] }),
            );
            done();
          }),
        );
      }
    }, STEPS),
  );
}

/** The yardstick is on a stage of its own, so that it can take turns with each step. */
async function dearestStep(chapter: string, stage: Stage, yardstick: Stage): Promise<Row> {
  const plot = await plainRedraw(yardstick);
  const warm = await race({ plot }, ROUNDS);
  await stage.open(chapter);
  const steps = [];
  for (const { name, slider } of await slidersOf(stage.page)) {
    await bringOn(slider);
    const step = costOf(stage, () => pressKeys(slider, STEPS));
    const glance = await step();
    // Only a step that might be the dearest is worth a race.
    const best =
      glance < 0.7 * warm.plot ? { ...warm, step: glance } : await race({ step, plot }, ROUNDS);
    steps.push({ name, ...best, ratio: best.step / best.plot });
  }
  steps.sort((a, b) => b.ratio - a.ratio);
  const [worst, median] = [steps[0], steps[steps.length >> 1]];
  const detail = `${worst.step.toFixed(1)} and ${worst.plot.toFixed(1)} ms, ${worst.name}; median ${median.ratio.toFixed(2)}×`;
  // The target is set for chapters. The workbench has far more on screen, and only aims at it.
  const target = { max: 1, isAim: chapter === 'workbench' };
  return judge(`Dearest step against a Plot redraw, ${chapter}`, worst.ratio, target, detail);
}

export function measure(): Promise<Row[]> {
  return onStage((stage) =>
    onStage(async (yardstick) => {
      const rows = [];
      for (const chapter of CHAPTERS) rows.push(await dearestStep(chapter, stage, yardstick));
      return rows;
    }),
  );
}
