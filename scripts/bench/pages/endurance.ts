// Heap and DOM size over 5,000 parameter steps, after as many to warm up.
import { judge, type Row } from '../row.ts';
import { heapOf } from './heap.ts';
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
      async function sizesAfterSteps(): Promise<Record<'code' | 'data' | 'nodes', number>> {
        for (const { slider } of sliders) {
          await bringOn(slider);
          await pressKeys(slider, Math.ceil(STEPS / sliders.length / 8) * 8, STEPS_PER_FRAME);
        }
        await page.waitForTimeout(1500);
        await session.send('HeapProfiler.collectGarbage');
        return { ...(await heapOf(session)), nodes: (await counters()).Nodes };
      }
      const [before, after] = [await sizesAfterSteps(), await sizesAfterSteps()];
      const grown = (part: 'code' | 'data'): string =>
        `${part} grew ${Math.round((after[part] - before[part]) / 1000)} KB`;
      const when = `after ${STEPS} steps, ${chapter}`;
      rows.push(
        // Code is left out: the engine is still optimizing after this many steps, and then levels off.
        judge(
          `Heap ${when}`,
          after.data / before.data,
          { max: 1.01 },
          `${grown('data')}, ${grown('code')}`,
        ),
        judge(
          `DOM ${when}`,
          after.nodes / before.nodes,
          { max: 1.005 },
          `${before.nodes} to ${after.nodes}`,
        ),
      );
    }
    return rows;
  });
}
