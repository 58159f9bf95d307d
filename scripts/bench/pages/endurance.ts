// Heap and DOM size over 5,000 parameter steps, after as many to warm up.
import { judge, type Row } from '../row.ts';
import { bringOn, CHAPTERS, onStage, pressKeys, slidersOf } from './stage.ts';

const STEPS = 5000;

// Drawing every step would take minutes. This still draws the page a thousand times.
const STEPS_PER_FRAME = 5;

export function measure(): Promise<Row[]> {
  return onStage(async ({ page, session, open, counters }) => {
    const rows = [];
    for (const chapter of CHAPTERS) {
      await open(chapter);
      const sliders = (await slidersOf(page))
        .filter(({ name }) => !name.endsWith('the prose'))
        .slice(0, 5);
      async function sizesAfterSteps(): Promise<Record<string, number>> {
        for (const { slider } of sliders) {
          await bringOn(slider);
          await pressKeys(slider, Math.ceil(STEPS / sliders.length / 8) * 8, STEPS_PER_FRAME);
        }
        await page.waitForTimeout(1500);
        await session.send('HeapProfiler.collectGarbage');
        return counters();
      }
      const [before, after] = [await sizesAfterSteps(), await sizesAfterSteps()];
      for (const [name, counter, max] of [
        ['Heap', 'JSHeapUsedSize', 1.05],
        ['DOM', 'Nodes', 1.005],
      ] as const) {
        const detail = `${before[counter]} to ${after[counter]}`;
        rows.push(
          judge(
            `${name} after ${STEPS} steps, ${chapter}`,
            after[counter] / before[counter],
            { max },
            detail,
          ),
        );
      }
    }
    return rows;
  });
}
