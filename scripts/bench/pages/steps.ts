// What one step of each parameter costs, against redrawing one line with Observable Plot.
import type * as ObservablePlot from '@observablehq/plot';
import { judge, type Row } from '../row.ts';
import { bringOn, CHAPTERS, onStage, pressKeys, slidersOf, type Stage } from './stage.ts';

declare const Plot: typeof ObservablePlot;

const STEPS = 24;

const ROUNDS = 6;

/** Milliseconds of script, style and layout for each step: the best of some rounds. */
async function costOf(
  { counters }: Stage,
  run: () => Promise<void>,
  rounds = ROUNDS,
): Promise<number> {
  const busy = async (): Promise<number> => {
    const { ScriptDuration, RecalcStyleDuration, LayoutDuration } = await counters();
    return ScriptDuration + RecalcStyleDuration + LayoutDuration;
  };
  let best = Infinity;
  for (let round = 0; round < rounds; round++) {
    const before = await busy();
    await run();
    best = Math.min(best, (await busy()) - before);
  }
  return (1000 * best) / STEPS;
}

async function plainRedraw(stage: Stage): Promise<number> {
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

export function measure(): Promise<Row[]> {
  return onStage(async (stage) => {
    const rows = [];
    for (const chapter of CHAPTERS) {
      const plain = await plainRedraw(stage);
      await stage.open(chapter);
      const costs = [];
      for (const { name, slider } of await slidersOf(stage.page)) {
        await bringOn(slider);
        const press = (): Promise<void> => pressKeys(slider, STEPS);
        const glance = await costOf(stage, press, 1);
        // Only a step that might be the dearest is worth as many rounds as the yardstick had.
        costs.push({ name, cost: glance < 0.7 * plain ? glance : await costOf(stage, press) });
      }
      costs.sort((a, b) => b.cost - a.cost);
      const [worst, median] = [costs[0], costs[costs.length >> 1]];
      const detail = `${worst.cost.toFixed(1)} ms, ${worst.name}; median ${median.cost.toFixed(1)} ms; Plot ${plain.toFixed(1)} ms`;
      rows.push(
        judge(
          `Dearest step against a Plot redraw, ${chapter}`,
          worst.cost / plain,
          { max: 1 },
          detail,
        ),
      );
    }
    return rows;
  });
}
