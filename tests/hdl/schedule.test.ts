import { expect, test } from 'vitest';
import { COEFFICIENT_NAMES } from '../../lib/dsp/arguments.ts';
import { SECTION_SCHEDULE } from '../../lib/hardware/schedule.ts';
import { runBench } from './icarus.ts';

test('the schedule that the page draws is what biquad.v does, clock by clock', () => {
  const trace = runBench('schedule_tb').map(([fetch, product, sum, w, y]) => ({
    fetch,
    product,
    sum,
    w,
    y,
  }));
  expect(trace).toHaveLength(SECTION_SCHEDULE.length + 1);

  SECTION_SCHEDULE.forEach(({ fetch, multiply, sum, store }, step) => {
    const [before, after] = trace.slice(step);
    if (fetch) expect(COEFFICIENT_NAMES[before.fetch]).toBe(fetch);
    if (multiply) {
      const operand = { w: before.w, w1: 400, w2: 28 }[multiply[1]];
      expect(after.product / operand).toBe(11 + COEFFICIENT_NAMES.indexOf(multiply[0]));
    }
    const sums = {
      'load x': 400_000,
      subtract: before.sum - before.product,
      load: before.product,
      add: before.sum + before.product,
    };
    expect(after.sum).toBe(sum ? sums[sum] : before.sum);
    for (const node of ['w', 'y'] as const) {
      expect(after[node]).toBe(store === node ? Math.round(before.sum / 4) : before[node]);
    }
  });
  const w = 100_000 - (14 * 400 + 15 * 28) / 4;
  expect(trace.at(-1)).toMatchObject({ w, y: Math.round((11 * w + 12 * 400 + 13 * 28) / 4) });
});
