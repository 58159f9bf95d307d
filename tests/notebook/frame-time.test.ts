import { expect, test, vi } from 'vitest';

async function hurriesAfter(milliseconds, share = 1) {
  vi.resetModules();
  const { isShortOfTime, timeFrame } = await import('../../lib/notebook/page/frame-time.ts');
  vi.useFakeTimers();
  const port1 = { onmessage() {} };
  vi.stubGlobal(
    'MessageChannel',
    class {
      port1 = port1;
      port2 = { postMessage() {} };
    },
  );
  const hurries = [isShortOfTime()];
  for (const time of milliseconds) {
    timeFrame(performance.now(), share);
    vi.advanceTimersByTime(time);
    port1.onmessage();
    hurries.push(isShortOfTime());
  }
  vi.useRealTimers();
  return hurries;
}

test('a page begins in a hurry, which one quick frame ends', async () => {
  expect(await hurriesAfter([3])).toEqual([true, false]);
});

test('slow frames bring on a hurry, one hiccup does not, and quick frames end it', async () => {
  const hurries = await hurriesAfter([2, 2, 12, 3, 20, 20, 3, 3]);
  expect(hurries.slice(1)).toEqual([false, false, false, false, true, true, true, false]);
});

test('a frame that did half of the work counts double', async () => {
  expect((await hurriesAfter([6], 1))[1]).toBe(false);
  expect((await hurriesAfter([6], 0.5))[1]).toBe(true);
});
