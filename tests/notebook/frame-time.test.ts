import { expect, test, vi } from 'vitest';
import { isShortOfTime, timeFrame } from '../../lib/notebook/page/frame-time.ts';

test('slow frames bring on a hurry, one hiccup does not, and quick frames end it', () => {
  vi.useFakeTimers();
  const port1 = { onmessage() {} };
  vi.stubGlobal(
    'MessageChannel',
    class {
      port1 = port1;
      port2 = { postMessage() {} };
    },
  );
  const hurries = [3, 3, 12, 3, 20, 20, 3, 3].map((milliseconds) => {
    timeFrame(performance.now());
    vi.advanceTimersByTime(milliseconds);
    port1.onmessage();
    return isShortOfTime();
  });
  expect(hurries).toEqual([false, false, false, false, true, true, true, false]);
});
